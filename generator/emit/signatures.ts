/** What the spelling of every builder method needs. */
import type { MethodDeclarationStructure, ParameterDeclarationStructure } from "ts-morph";
import type { Shape } from "../model/model.js";
import { enumerationOf, isNamed } from "../model/queries.js";
import { literal } from "./code.js";
import { type ErrorTypes, unionOf } from "./compile-errors.js";

export type MethodCode = Omit<
  MethodDeclarationStructure,
  "kind" | "returnType" | "typeParameters"
> & {
  readonly typeParameters: string[];
  /** What the compiler knows of the builder that the method returns. */
  readonly facts: string;
  /** For a method that may add an entry with a computed name: the builder's second parameter. */
  readonly names?: string | undefined;
  /** For a method that returns something else. */
  readonly returnType?: string;
};

export type Parameter = Omit<ParameterDeclarationStructure, "kind">;

/** What a method takes: wide enough for values known only at run time. */
export function inputType(shape: Shape): string {
  return bareInputType(shape) + (shape.nullable ? " | null" : "");
}

function bareInputType(shape: Shape): string {
  switch (shape.type) {
    case "any":
      return "unknown";
    case "integer":
      return "number";
    case "string": {
      const listed = enumerationOf(shape);
      const known = listed?.constant?.type ?? listed?.values.map(literal).join(" | ");
      return known === undefined ? "string" : `OrAnyText<${known}>`;
    }
    case "list":
      return `readonly (${inputType(shape.item)})[]`;
    case "either":
      return shape.options.map(inputType).join(" | ");
    case "map": {
      const keyType = enumerationOf(shape.key)?.constant?.type;
      const record = `Record<${keyType ?? "string"}, ${inputType(shape.value)}>`;
      return keyType || isNamed(shape.value) ? `Like<${record}>` : `Readonly<${record}>`;
    }
    default:
      return isNamed(shape) ? `Like<${shape.name}>` : shape.type;
  }
}

export interface MethodScope {
  readonly kind: string;
  readonly key: string;
  readonly has: string;
  readonly errors: ErrorTypes;
}

export type Body = Omit<MethodCode, "name">;

export function addStep(op: string, key: string, rest: string): string[] {
  return [`return addStep(this, { op: "${op}", key: ${literal(key)}, ${rest} });`];
}

/** The type parameters of a method that takes the name of an entry, and offers those that it has seen. */
export function seenName(key: string, others = ""): string[] {
  return [
    `Name extends OrAnyText<NamesIn<FactsOf<Self>, ${literal(key)}>>${others}`,
    "Self extends OwnBuilder = OwnBuilder",
  ];
}

export const SELF: Parameter = { name: "this", type: "Self" };

export function checked(name: string, type: string, errors: readonly string[]): Parameter {
  return { name, type: `Checked<${type}, ${unionOf(errors)}>` };
}

/** The parameter for the value `V`. One with keys gets their docs and completions from its data type. */
export function valueParameter(shape: Shape, errors: readonly string[]): Parameter {
  const type = keyedTypeOf(shape);
  if (type === undefined) return checked("value", "V", errors);
  return { name: "value", type: `CheckedKeys<V, ${unionOf(errors)}, ${type}>` };
}

function keyedTypeOf(shape: Shape): string | undefined {
  if (isNamed(shape)) return shape.name;
  return shape.type === "list" && isNamed(shape.item) ? `${shape.item.name}[]` : undefined;
}
