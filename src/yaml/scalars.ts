/** Reads one scalar into the type that its key takes, as the kind's tool would. */
import type { RuleCode } from "../../generated/rules.js";
import type { Details } from "../../generated/runtime/diagnostic.js";
import { readingOf, type Shape, shapeFor } from "../../generated/runtime/shape.js";
import { booleanWords, INTEGER_TEXT } from "../../generated/runtime/spellings.js";
import { show } from "../../generated/runtime/text.js";
import { kinds } from "../../generated/tables.js";
import type { Kind } from "../../generated/types.js";
import { dialects, goTimestamp, integerOf, type Resolved, textOfNumber } from "./dialects.js";
import type { ScalarNode } from "./tree.js";

export interface Reading {
  readonly value: unknown;
  /** What is wrong with the way that the value is written. */
  readonly problem?: { readonly code: RuleCode; readonly details: Details };
}

/** A scalar that does not suit the shape is returned as it is, for `validate` to refuse. */
export function readScalar(declared: Shape, kind: Kind, node: ScalarNode, typed: boolean): Reading {
  const { resolved } = node;
  if (resolved.type === "null") return resolved;
  const shape =
    declared.type === "either"
      ? (shapeFor(declared, resolved.value) ?? shapeFor(declared, "") ?? declared)
      : declared;
  switch (shape.type) {
    case "string":
      return readText(shape, kind, node, typed);
    case "integer":
      return { value: readInteger(kind, node) };
    case "boolean":
      return { value: readBoolean(kind, node) };
    default:
      return resolved;
  }
}

function readInteger(kind: Kind, { resolved, text }: ScalarNode): unknown {
  if (resolved.type === "text" && INTEGER_TEXT.test(text)) return integerOf(text);
  // Workshop refuses a float even when it is whole, which a JavaScript number cannot show.
  return resolved.type === "float" && kinds[kind].reader === "workshop" ? text : resolved.value;
}

function readBoolean(kind: Kind, { resolved }: ScalarNode): unknown {
  const { yes, no, lax } = booleanWords[kinds[kind].reader];
  const word = lax ? String(resolved.value).toLowerCase() : resolved.value;
  if (typeof word !== "string") return word;
  return yes.includes(word) ? true : no.includes(word) ? false : resolved.value;
}

const TYPE_NAMES: Record<Resolved["type"], string> = {
  text: "text",
  date: "a date",
  integer: "a number",
  float: "a number",
  boolean: "a Boolean",
  null: "nothing",
};

function problemWith(
  kind: Kind,
  code: RuleCode,
  text: string,
  cause: string,
  other = text,
): Reading {
  const tool = dialects[kinds[kind].reader].name;
  return {
    value: text,
    problem: { code, details: { tool, cause, value: show(text), other: show(other) } },
  };
}

function readText(shape: Shape, kind: Kind, node: ScalarNode, typed: boolean): Reading {
  const { text, resolved, isBare } = node;
  const keepsSource = kinds[kind].reader === "workshop" && !typed;
  if (keepsSource) {
    const elsewhere =
      resolved.type === "text" && isBare ? dialects.sdkcraft.resolve(text) : resolved;
    if (elsewhere.type === "text") return elsewhere;
    // Workshop takes looser timestamps bare than quoted, so those are spelt out in full.
    const isTimestamp = resolved.type === "date" && readingOf(shape, "timestamp", kind);
    const value = (isTimestamp ? goTimestamp(text) : undefined) ?? text;
    return {
      ...problemWith(kind, "unquoted-text", text, TYPE_NAMES[elsewhere.type], value),
      value,
    };
  }
  if (resolved.type === "text") {
    const isOperator =
      isBare && kinds[kind].reader === "sdkcraft" && (text === "=" || text === "<<");
    return isOperator ? problemWith(kind, "needs-quotes", text, "an operator") : resolved;
  }
  const isWelcome = resolved.type === "integer" && readingOf(shape, "integer-as-text", kind);
  if ((resolved.type !== "integer" && resolved.type !== "float") || (typed && !isWelcome)) {
    return problemWith(kind, "needs-quotes", text, TYPE_NAMES[resolved.type]);
  }
  const converted = textOfNumber(text, resolved);
  if (converted !== text) return problemWith(kind, "misread-number", text, "", converted);
  return isWelcome ? { value: text } : problemWith(kind, "unquoted-text", text, "a number");
}

/** A key is always its own text. The question is only whether the tool takes it so. */
export function readKey(shape: Shape, kind: Kind, node: ScalarNode): Reading["problem"] {
  if (node.resolved.type === "text") return undefined;
  if (node.resolved.type === "null") {
    return problemWith(kind, "needs-quotes", node.text, "nothing").problem;
  }
  if (kinds[kind].reader === "workshop") return undefined;
  return readText(shape, kind, node, readingOf(shape, "typed", kind) !== undefined).problem;
}
