/** Making shapes, walking them, and the questions that several emitters ask of them. */
import { prefixOf } from "../../templates/runtime/values.js";
import type { Origin } from "../problems.js";
import type {
  AnyShape,
  Check,
  Field,
  ForKinds,
  Kind,
  ObjectShape,
  Reading,
  Shape,
  TaggedShape,
  Value,
} from "./model.js";

export function blank(origin: Origin): AnyShape {
  return { origin, name: "", docs: [], nullable: false, checks: [], hints: [], readings: [] };
}

export function objectOf(origin: Origin, fields: Field[], open = false): ObjectShape {
  return { ...blank(origin), type: "object", label: "", fields, open };
}

export function taggedOf(origin: Origin, tag: string, common?: ObjectShape): TaggedShape {
  return { ...blank(origin), type: "tagged", tag, noun: "", common, variants: new Map() };
}

export function addVariant(union: TaggedShape, name: string, shape: ObjectShape): void {
  shape.variant = { of: union, name };
  // In order of name, so that output does not move when a schema catches up with an amendment.
  const variants = [...union.variants, [name, shape] as const].sort(([a], [b]) => (a < b ? -1 : 1));
  union.variants.clear();
  for (const [key, variant] of variants) union.variants.set(key, variant);
}

function childrenOf(shape: Shape): readonly Shape[] {
  switch (shape.type) {
    case "list":
      return [shape.item];
    case "map":
      return [shape.key, shape.value];
    case "object":
      return shape.fields.map((field) => field.shape);
    case "tagged":
      return [...(shape.common ? [shape.common] : []), ...shape.variants.values()];
    case "either":
      return shape.options;
    default:
      return [];
  }
}

/** The shape and all within it, each once, outermost first. */
export function walk(shape: Shape, seen = new Set<Shape>()): Set<Shape> {
  if (!seen.has(shape)) {
    seen.add(shape);
    for (const child of childrenOf(shape)) walk(child, seen);
  }
  return seen;
}

export function allShapes(kinds: readonly Kind[]): Shape[] {
  return [...kinds.reduce((seen, kind) => walk(kind.root, seen), new Set<Shape>())];
}

/** Whether the shape has a type of its own, rather than one written in place. */
export function isNamed(shape: Shape): boolean {
  return shape.type === "map"
    ? shape.entry !== undefined
    : ["object", "tagged"].includes(shape.type);
}

/** The unions whose variants each get a guard and a builder method, and those variants. */
export function guardedShapes(kinds: readonly Kind[]): (TaggedShape | ObjectShape)[] {
  return allShapes(kinds).flatMap((shape) =>
    shape.type === "map" && shape.methodPerVariant && shape.value.type === "tagged"
      ? [shape.value, ...shape.value.variants.values()]
      : [],
  );
}

/** With no kind, only rows that hold for every kind apply. */
export function appliesTo(row: ForKinds, kind: string | undefined): boolean {
  return row.kinds === undefined || (kind !== undefined && row.kinds.includes(kind));
}

export function isError(check: Check): boolean {
  return check.rule.severity === "error";
}

export function errorsOf(shape: Shape, kind: string | undefined): Check[] {
  return shape.checks.filter((check) => isError(check) && appliesTo(check, kind));
}

export function readingOf(shape: Shape, as: Reading["as"], kind?: string): Reading | undefined {
  return shape.readings.find((reading) => reading.as === as && appliesTo(reading, kind));
}

/** The check that makes the shape a closed set of values, and so a union of literals. */
export function enumerationOf(shape: Shape): ListCheck | undefined {
  return errorsOf(shape, undefined)
    .filter((check) => "values" in check)
    .find((check) => check.is === "oneOf" && prefixesOf(check).length === 0);
}

export type ListCheck = Extract<Check, { values: unknown }>;

export function prefixesOf({ values, literally }: ListCheck): string[] {
  return literally ? [] : values.map(prefixOf).filter((prefix) => prefix !== undefined);
}

export function exactValuesOf({ values, literally }: ListCheck): Value[] {
  return values.filter((value) => literally ?? prefixOf(value) === undefined);
}

export function fixedNameOf(variant: ObjectShape): string | undefined {
  return variant.checks.find((check) => check.is === "named")?.name;
}

/** The groups of keys of which the object must have one. A required key is a group of one. */
export function requirementsOf(shape: ObjectShape): (readonly string[])[] {
  return [
    ...shape.fields.filter((field) => field.required).map((field) => [field.key]),
    ...errorsOf(shape, undefined).flatMap((check) =>
      check.is === "needs" && check.if === undefined ? [check.anyOf] : [],
    ),
  ];
}

/** The groups of keys that a kind's builder must be given after its start. */
export function laterRequirementsOf({ root, startsWith }: Kind): (readonly string[])[] {
  return requirementsOf(root).filter((keys) => !keys.includes(startsWith));
}
