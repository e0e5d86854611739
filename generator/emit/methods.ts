/** Spells one builder method. */
import type { MethodDeclarationStructure, ParameterDeclarationStructure } from "ts-morph";
import type { Method } from "../model/methods.js";
import type { Kind, MapShape, Shape } from "../model/model.js";
import {
  enumerationOf,
  fixedNameOf,
  isNamed,
  laterRequirementsOf,
  requirementsOf,
} from "../model/queries.js";
import { commentText, docOf, docs, literal } from "./code.js";
import { type ErrorTypes, unionOf } from "./compile-errors.js";

export type MethodCode = Omit<
  MethodDeclarationStructure,
  "kind" | "returnType" | "typeParameters"
> & {
  readonly typeParameters: string[];
  /** What the compiler knows of the builder that the method returns. */
  readonly facts: string;
};

type Parameter = Omit<ParameterDeclarationStructure, "kind">;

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

export function methodCode(method: Method, kind: Kind, errors: ErrorTypes): MethodCode {
  const { key } = method.field;
  const isNeeded = laterRequirementsOf(kind).flat().includes(key);
  const has = isNeeded ? `Has | ${literal(key)}` : "Has";
  const context: Context = { kind: kind.id, key, has, errors };
  switch (method.sets) {
    case "field":
      return { name: method.name, ...fieldMethod(method, context) };
    case "entry":
      return { name: method.name, ...entryMethod(method.map, context) };
    case "removal":
      return { name: method.name, ...removalMethod(context) };
    case "variant":
      return { name: method.name, ...variantMethod(method, context) };
  }
}

interface Context {
  readonly kind: string;
  readonly key: string;
  readonly has: string;
  readonly errors: ErrorTypes;
}

type Body = Omit<MethodCode, "name">;

function addStep(op: string, key: string, rest: string): string[] {
  return [`return addStep(this, { op: "${op}", key: ${literal(key)}, ${rest} });`];
}

function checked(name: string, type: string, errors: readonly string[]): Parameter {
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

/** The key that holds an entry's variant, where builders keep track of that. */
function tagKeyOf({ methodPerVariant, value }: MapShape): string | undefined {
  return methodPerVariant && value.type === "tagged" ? literal(value.tag) : undefined;
}

/** The facts that a mapping of entries adds. */
export function entryFacts(key: string, map: MapShape, type: string): string {
  return `Entries<${[literal(key), type, tagKeyOf(map) ?? []].flat().join(", ")}>`;
}

function fieldMethod({ field }: Method, { kind, key, has, errors }: Context): Body {
  const { shape, required } = field;
  const input = inputType(shape) + (required || shape.type === "any" ? "" : " | undefined");
  const found = errors.value(shape, "V", key, kind);
  const isSection = shape.type === "map";
  const tracksNames = isSection && shape.entry !== undefined;
  if (tracksNames) found.push(`Repeated<Has, ${literal(key)}, SureKeys<V>>`);
  const note = isSection ? ["Adds to the entries that the builder already has."] : [];
  return {
    docs: docs([docOf(shape), commentText(note)].join("\n\n").trim()),
    typeParameters: found.length > 0 ? [`const V extends ${input}`] : [],
    parameters: [found.length > 0 ? valueParameter(shape, found) : { name: "value", type: input }],
    facts: tracksNames ? `${has} | ${entryFacts(key, shape, "V")}` : has,
    statements: addStep(isSection ? "extend" : "set", key, "value"),
  };
}

function removalMethod({ key }: Context): Body {
  return {
    docs: [
      commentText([
        `Removes one of the \`${key}\`. A name that is not there is an error at \`build()\`.`,
      ]),
    ],
    typeParameters: ["Name extends string"],
    parameters: [{ name: "name", type: "Name" }],
    facts: `WithoutEntry<Has, ${literal(key)}, Name>`,
    statements: addStep("remove", key, "value: name"),
  };
}

function nameParameter(map: MapShape, value: string | undefined, context: Context): Parameter {
  const { kind, key, errors } = context;
  const found = errors.name(map, "Name", value, kind);
  return checked("name", "Name", [...found, `Repeated<Has, ${literal(key)}, Name>`]);
}

function entryMethod(map: MapShape, context: Context): Body {
  const { kind, key, has, errors } = context;
  const { nullable } = map.value;
  const keyType = map.checks.find((check) => check.is === "nullOnlyFor")?.constant?.type;
  const found = errors.value(map.value, "V", key, kind);
  const value = valueParameter(map.value, found);
  const tagKey = tagKeyOf(map);
  return {
    docs: [[commentText([`Adds one of the \`${key}\`.`]), docOf(map.value)].join("\n\n").trim()],
    typeParameters: [
      `Name extends ${keyType ? `OrAnyText<${keyType}>` : "string"}`,
      `const V extends ${inputType(map.value)}`,
    ],
    parameters: [nameParameter(map, "V", context), { ...value, hasQuestionToken: nullable }],
    facts: `${has} | Entry<${literal(key)}, Name${tagKey ? `, TagOf<V, ${tagKey}>` : ""}>`,
    statements: addStep("add", key, `name, value${nullable ? ": value ?? null" : ""}`),
  };
}

function variantMethod(
  { map, variant, tag: [tagKey, tagValue] }: Method & { sets: "variant" },
  context: Context,
): Body {
  const { kind, key, has, errors } = context;
  const tag = literal({ [tagKey]: tagValue });
  const fixedName = fixedNameOf(variant, kind);
  const takesAttributes = variant.fields.length > 0;
  const isOptional = requirementsOf(variant).length === 0;

  const ownKeys = `Except<${variant.name}, ${literal(tagKey)}>`;
  const found = takesAttributes ? errors.value(variant, "V", key, kind) : [];
  const attributes = {
    name: "attributes",
    type: `Checked<V, ${unionOf(found)}, DocsOf<${ownKeys}>>`,
  };
  const value = takesAttributes ? `withTag(attributes, ${tag})` : tag;
  const repeated = `Unless<Repeated<FactsOf<Self>, ${literal(key)}, ${literal(fixedName ?? "")}>>`;
  return {
    docs: docs(docOf(variant)),
    typeParameters: [
      fixedName === undefined ? "Name extends string" : "Self extends AnyBuilder",
      ...(takesAttributes ? [`const V extends Like<${ownKeys}>`] : []),
    ],
    parameters: [
      fixedName === undefined
        ? nameParameter(map, undefined, context)
        : { name: "this", type: `Self & ${repeated}` },
      ...(takesAttributes ? [{ ...attributes, hasQuestionToken: isOptional }] : []),
    ],
    facts:
      fixedName === undefined
        ? `${has} | Entry<${literal(key)}, Name, ${literal(tagValue)}>`
        : `${has} | Noted<${literal(`${key}.${fixedName}`)}, ${literal(tagValue)}>`,
    statements: addStep(
      "add",
      key,
      `name${fixedName === undefined ? "" : `: ${literal(fixedName)}`}, value: ${value}`,
    ),
  };
}
