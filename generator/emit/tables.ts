/** Emits the tables as typed constants: lists and limits, patterns, and the words of each rule. */
import { inOctal } from "../../templates/runtime/text.js";
import { isInteger, isMapping, isString } from "../../templates/runtime/values.js";
import type { Model, Pattern } from "../model/model.js";
import { lowerFirst } from "../model/names.js";
import { allShapes } from "../model/shapes.js";
import {
  Code,
  commentText,
  literal,
  newRegExp,
  patternTemplate,
  regExp,
  type SourceModule,
} from "./code.js";
import { constant, typeAlias } from "./morph.js";

export function emitTables({ kinds, constants }: Model): SourceModule {
  const facts = kinds.map((kind) => {
    const {
      label,
      reader,
      startsWith,
      locations,
      fallbacks,
      exclusive,
      file,
      hooks,
      recognisedBy,
    } = kind;
    const builder = lowerFirst(kind.type);
    return [
      kind.id,
      {
        label,
        builder,
        reader,
        startsWith,
        locations,
        fallbacks,
        exclusive,
        file,
        hooks,
        recognisedBy,
      },
    ] as const;
  });
  return {
    path: "tables.ts",
    summary: "The facts about the format that the rule tables hold.",
    statements: [
      constant("kinds", `${literal(Object.fromEntries(facts))} as const`, {
        exported: true,
        doc: "Where each kind of definition lives, and which tool reads it.",
      }),
      ...constants.map(({ name, doc, value, octalKeys }) => {
        const spelt = literal(withOctal(value, octalKeys));
        const initializer = typeof value === "object" ? `${spelt} as const` : spelt;
        return constant(name, initializer, { exported: true, doc: commentText([doc]) });
      }),
    ],
  };
}

function withOctal(value: unknown, keys: readonly string[]): unknown {
  if (!isMapping(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      keys.includes(key) && isInteger(item) ? new Code(inOctal(item)) : withOctal(item, keys),
    ]),
  );
}

export function emitRules({ rules }: Model): SourceModule {
  const words = rules.map(
    ({ code, severity, message, hint }) => [code, { severity, message, hint }] as const,
  );
  return {
    path: "rules.ts",
    summary: "The rules, by the code that their diagnostics carry.",
    statements: [
      typeAlias("RuleCode", [], rules.map(({ code }) => literal(code)).join(" | "), {
        exported: true,
      }),
      typeAlias(
        "RuleText",
        [],
        '{ readonly severity: "error" | "warning"; readonly message: string; readonly hint?: string }',
      ),
      constant("rules", literal(Object.fromEntries(words)), {
        exported: true,
        type: "Readonly<Record<RuleCode, RuleText>>",
        doc: "The severity and words of each rule. A `{placeholder}` is filled in when it is reported.",
      }),
    ],
  };
}

/** The expression for a pattern: the constant of a named one, or else the pattern in place. */
export function patternReference(pattern: Pattern): string {
  return pattern.name === undefined ? regExp(pattern) : `${pattern.name}Pattern`;
}

export function emitPatterns({ patterns, kinds }: Model): SourceModule {
  const shapes = allShapes(kinds);
  const hinted = shapes.flatMap(({ hints }) => hints.flatMap(({ when }) => when ?? []));
  const parts = new Set([...patterns, ...hinted].flatMap(({ lines }) => lines.flat()));
  const checked = new Set(
    shapes.flatMap(({ checks }) => checks.flatMap((c) => ("pattern" in c ? c.pattern : []))),
  );
  return {
    path: "patterns.ts",
    summary: "The grammars of the format. A plain string is a piece of a larger pattern.",
    statements: patterns.flatMap((pattern) => {
      const { name = "", doc = "", source } = pattern;
      const declared = { exported: true, doc: commentText([doc]) };
      const piece = parts.has(pattern) ? [constant(name, pieceOf(pattern), declared)] : [];
      if (piece.length > 0 && !checked.has(pattern) && !source.startsWith("^")) return piece;
      const whole = piece.length > 0 ? newRegExp(name, pattern) : regExp(pattern);
      return [...piece, constant(patternReference(pattern), whole, declared)];
    }),
  };
}

function pieceOf({ lines, source }: Pattern): string {
  if (lines.flat().every(isString)) return literal(`(?:${source})`);
  const alternatives = lines.map((line, i) => (i === 0 ? "(?:" : "|") + patternTemplate(line));
  return `\`${alternatives.join("` + `")})\``;
}
