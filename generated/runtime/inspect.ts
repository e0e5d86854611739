// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Walks a value beside its shape and finds every mistake in it. */
import type { RuleCode } from "../rules.js";
import { limits } from "../tables.js";
import type { Kind } from "../types.js";
import { detailsOf, faultsOf, keysRead, passes, testsValue } from "./checks.js";
import { type Details, diagnose, type Path } from "./diagnostic.js";
import { findHint, type Finding, Findings, isErrorCode, textOf } from "./findings.js";
import {
  appliesTo,
  type MapShape,
  type ObjectShape,
  own,
  readingOf,
  type Shape,
  shapeFor,
  type TaggedShape,
} from "./shape.js";
import { didYouMean, nearest, suggesting } from "./suggest.js";
import { escapeUnprintable, listOf, shorten, show } from "./text.js";
import { isList, isMapping, type Mapping } from "./values.js";

export function inspect(shape: Shape, kind: Kind, value: unknown): Finding[] {
  const inspector = new Inspector(kind);
  try {
    inspector.visit(shape, value, []);
    return inspector.findings.all();
  } catch (error) {
    const diagnostic = inspector.findings.isFull
      ? diagnose("too-many-problems", [], { limit: String(limits.errors) })
      : diagnose("unreadable-value", [], { cause: describeThrown(error) });
    return [...inspector.findings.all(), { diagnostic, atKey: false }];
  }
}

export function describeThrown(thrown: unknown): string {
  try {
    return escapeUnprintable(shorten(String(thrown), 200));
  } catch {
    return "reading it threw";
  }
}

const TYPE_NAMES = {
  string: "text",
  integer: "an integer",
  number: "a number",
  boolean: "true or false",
  any: "a value",
  list: "a list",
  map: "a mapping",
  object: "a mapping",
  tagged: "a mapping",
};

function describeType(shape: Shape): string {
  return shape.type === "either" ? listOf(shape.options.map(describeType)) : TYPE_NAMES[shape.type];
}

class Inspector {
  readonly findings = new Findings();

  constructor(readonly kind: Kind) {}

  visit(declared: Shape, value: unknown, path: Path, atKey = false): void {
    if (value === null && declared.nullable) return;
    const shape = shapeFor(declared, value);
    if (shape === undefined) {
      const details = { accepted: describeType(declared), value: show(value) };
      this.#reportValue(declared, "wrong-type", value, path, details, atKey);
      return;
    }
    if (shape.type === "list" && isList(value)) {
      for (const [index, item] of value.entries()) this.visit(shape.item, item, [...path, index]);
    } else if (isMapping(value)) {
      if (shape.type === "map") this.#visitMap(shape, value, path);
      if (shape.type === "object") this.#visitObject(shape, value, path);
      if (shape.type === "tagged") this.#visitTagged(shape, value, path);
    }
    this.#checkValue(shape, value, path, atKey);
  }

  #visitMap(shape: MapShape, value: Mapping, path: Path): void {
    for (const key in value) {
      const inner = [...path, key];
      this.visit(shape.key, key, inner, true);
      this.visit(shape.value, value[key], inner);
    }
    this.#checkKeys(shape, value, path);
  }

  #visitTagged(shape: TaggedShape, value: Mapping, path: Path): void {
    const { tag, variants } = shape;
    const variant = own(variants, value[tag]);
    if (variant !== undefined) {
      const checks = [...(shape.checks ?? []), ...(variant.checks ?? [])];
      const hints = [...(variant.hints ?? []), ...(shape.hints ?? [])];
      this.#visitObject({ ...variant, checks, hints }, value, path);
      return;
    }
    const names = Object.keys(variants);
    if (value[tag] !== undefined) {
      const details = { accepted: listOf(names), value: show(value[tag]) };
      const hint = didYouMean(value[tag], names);
      this.#reportValue(shape, "unknown-value", value[tag], [...path, tag], details, false, hint);
    } else {
      const misspelt = Object.keys(value).find((key) => nearest(key, [tag]) !== undefined);
      const [code, key, hint] =
        misspelt === undefined
          ? (["missing-key", tag, `It must be ${listOf(names)}.`] as const)
          : (["unknown-key", misspelt, didYouMean(misspelt, [tag])] as const);
      this.findings.add(code, [...path, key], { owner: shape.label }, true, hint);
    }
    this.#visitFields(shape.common ?? {}, value, path);
  }

  #visitObject(shape: ObjectShape, value: Mapping, path: Path): void {
    this.#visitFields(shape.fields, value, path);
    for (const key in value) {
      if (!Object.hasOwn(shape.fields, key)) this.#reportUnknownKey(shape, value, key, path);
    }
    for (const key of shape.required ?? []) {
      if (value[key] === undefined && !this.findings.hasErrorAt([...path, key])) {
        this.findings.add("missing-key", [...path, key], { owner: shape.label }, true);
      }
    }
    this.#checkKeys(shape, value, path);
  }

  #visitFields(fields: ObjectShape["fields"], value: Mapping, path: Path): void {
    for (const key in fields) {
      const field = fields[key];
      const item = value[key];
      if (field !== undefined && item !== undefined) this.visit(field, item, [...path, key]);
    }
  }

  #reportUnknownKey(shape: ObjectShape, value: Mapping, key: string, path: Path): void {
    const hasOwnRule = shape.checks?.some(
      (check) => check.is === "forbids" && appliesTo(check, this.kind) && check.keys.includes(key),
    );
    if (hasOwnRule && value[key] !== undefined) return;

    const known = Object.keys(shape.fields);
    const slip = findHint(shape, this.kind, "unknown-key", key, value);
    const unused = known.filter((field) => value[field] === undefined);
    const meant = slip === undefined ? nearest(key, unused) : slip.means;
    const tolerated = shape.open && !shape.required?.some((field) => field === meant);
    const details = { owner: shape.label, accepted: listOf(known, "and") };
    const hint = slip?.text ?? suggesting(meant);
    const code = tolerated ? "unlisted-key" : "unknown-key";
    this.findings.add(code, [...path, key], details, true, hint);
    if (meant !== undefined && !tolerated) this.findings.blame([...path, meant]);
  }

  #checkValue(shape: Shape, value: unknown, path: Path, atKey: boolean): void {
    for (const check of shape.checks ?? []) {
      if (!testsValue(check) || !appliesTo(check, this.kind) || passes(check, value)) continue;
      const details = detailsOf(check, value, readingOf(shape, "octal", this.kind) !== undefined);
      const hint = check.is === "oneOf" ? didYouMean(value, check.values) : undefined;
      this.#reportValue(shape, check.code, value, path, details, atKey, hint);
      if (isErrorCode(check.code)) return;
    }
  }

  #checkKeys(shape: MapShape | ObjectShape, value: Mapping, path: Path): void {
    const { findings } = this;
    for (const check of shape.checks ?? []) {
      if (testsValue(check) || !appliesTo(check, this.kind)) continue;
      if (keysRead(check).some((key) => findings.hasErrorAt([...path, key]))) continue;
      const owner = shape.type === "object" ? shape.label : "";
      for (const fault of faultsOf(check, value, path, owner)) {
        const inner = [...path, ...fault.path];
        const follows = fault.atKey ? findings.hasErrorAt(inner) : findings.hasErrorWithin(inner);
        if (!follows) findings.add(check.code, inner, fault.details, !!fault.atKey, fault.hint);
        // The key that was just asked for is not to be asked for again.
        if (check.is === "needs" && check.if) findings.blame([...path, ...check.anyOf.slice(0, 1)]);
      }
    }
  }

  #reportValue(
    shape: Shape,
    code: RuleCode,
    value: unknown,
    path: Path,
    details: Details,
    atKey: boolean,
    suggestion?: string,
  ): void {
    const text = textOf(value);
    const hint = findHint(shape, this.kind, code, text)?.text ?? suggestion;
    this.findings.add(code, path, { ...details, text }, atKey, hint);
  }
}
