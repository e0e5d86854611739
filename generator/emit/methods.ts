/** Spells one builder method. */
import type { Method } from "../model/methods.js";
import type { Kind, MapShape } from "../model/model.js";
import { fixedNameOf, laterRequirementsOf, requirementsOf } from "../model/queries.js";
import { commentText, docOf, docs, literal } from "./code.js";
import { type ErrorTypes, unionOf } from "./compile-errors.js";
import {
  holdingListMethod,
  itemExtensionMethod,
  itemMethod,
  itemRemovalMethod,
} from "./list-methods.js";
import {
  addStep,
  type Body,
  checked,
  inputType,
  type MethodCode,
  type MethodScope,
  type Parameter,
  seenName,
  SELF,
  valueParameter,
} from "./signatures.js";

export function methodCode(method: Method, kind: Kind, errors: ErrorTypes): MethodCode {
  const { key } = method.field;
  const isNeeded = laterRequirementsOf(kind).flat().includes(key);
  const has = isNeeded ? `Has | ${literal(key)}` : "Has";
  const scope: MethodScope = { kind: kind.id, key, has, errors };
  switch (method.does) {
    case "field":
      return { name: method.name, ...fieldMethod(method, scope) };
    case "entry":
      return { name: method.name, ...entryMethod(method.map, scope) };
    case "removal":
      return { name: method.name, ...removalMethod(scope) };
    case "reference":
      return { name: method.name, ...referenceMethod(method.map, scope) };
    case "item":
      return { name: method.name, ...itemMethod(method.list, scope) };
    case "itemExtension":
      return { name: method.name, ...itemExtensionMethod(method.list, scope) };
    case "itemRemoval":
      return { name: method.name, ...itemRemovalMethod(method.list, scope) };
    case "variant":
      return { name: method.name, ...variantMethod(method, scope) };
  }
}

/** The key that holds an entry's variant, where builders keep track of that. */
function tagKeyOf({ methodPerVariant, value }: MapShape): string | undefined {
  return methodPerVariant && value.type === "tagged" ? literal(value.tag) : undefined;
}

/** Only a reference asks whether a name is computed. */
function namesAfter(
  { referable }: MapShape,
  key: string,
  test: string,
  of: string,
): string | undefined {
  return referable ? `Names & ${test}<${literal(key)}, ${of}>` : undefined;
}

/** The facts that a mapping of entries adds. */
export function entryFacts(key: string, map: MapShape, type: string): string {
  return `Entries<${[literal(key), type, tagKeyOf(map) ?? []].flat().join(", ")}>`;
}

function fieldMethod({ field }: Method, scope: MethodScope): Body {
  const { kind, key, has, errors } = scope;
  const { shape, required } = field;
  if (shape.type === "list" && shape.identity?.holds) {
    return holdingListMethod(shape, shape.identity.holds.kind, scope);
  }
  const input = inputType(shape) + (required || shape.type === "any" ? "" : " | undefined");
  const found = errors.value(shape, "V", key, kind);
  const isSection = shape.type === "map" || (shape.type === "list" && shape.identity !== undefined);
  const tracksNames = shape.type === "map" && shape.entry !== undefined;
  if (tracksNames) found.push(`Repeated<Has, ${literal(key)}, SureKeys<V>>`);
  const note = isSection ? ["Adds to the entries that the builder already has."] : [];
  return {
    docs: docs([docOf(shape), commentText(note)].join("\n\n").trim()),
    typeParameters: found.length > 0 ? [`const V extends ${input}`] : [],
    parameters: [found.length > 0 ? valueParameter(shape, found) : { name: "value", type: input }],
    facts: tracksNames ? `${has} | ${entryFacts(key, shape, "V")}` : has,
    names: tracksNames ? namesAfter(shape, key, "IfComputedKeys", "V") : undefined,
    statements: addStep(isSection ? "extend" : "set", key, "value"),
  };
}

function referenceMethod({ entry = "" }: MapShape, { key }: MethodScope): Body {
  const facts = `FactsOf<Self>, ${literal(key)}`;
  return {
    docs: [
      commentText([
        `Names one of the \`${key}\` as \`SDK:NAME\`, for another builder to refer to.`,
      ]),
    ],
    typeParameters: ["Self extends AnyBuilder", `Name extends OrAnyText<NamesIn<${facts}>>`],
    parameters: [
      SELF,
      checked("name", "Name", [`NotAmong<FactsOf<Self>, NamesOf<Self>, ${literal(key)}, Name>`]),
    ],
    facts: "never",
    returnType: `Reference<${literal(entry)}, TagIn<${facts}, Name>>`,
    statements: ["return referenceTo(this, name);"],
  };
}

function removalMethod({ key }: MethodScope): Body {
  return {
    docs: [
      commentText([
        `Removes one of the \`${key}\`. A name that is not there is an error at \`build()\`.`,
      ]),
    ],
    typeParameters: seenName(key),
    parameters: [SELF, checked("name", "Name", [])],
    facts: `WithoutEntry<Has, ${literal(key)}, Name>`,
    statements: addStep("remove", key, "value: name"),
  };
}

function nameParameter(map: MapShape, value: string | undefined, scope: MethodScope): Parameter {
  const { kind, key, errors } = scope;
  const found = errors.name(map, "Name", value, kind);
  return checked("name", "Name", [...found, `Repeated<Has, ${literal(key)}, Name>`]);
}

function entryMethod(map: MapShape, scope: MethodScope): Body {
  const { kind, key, has, errors } = scope;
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
    parameters: [nameParameter(map, "V", scope), { ...value, hasQuestionToken: nullable }],
    facts: `${has} | Entry<${literal(key)}, Name${tagKey ? `, TagOf<V, ${tagKey}>` : ""}>`,
    names: namesAfter(map, key, "IfComputed", "Name"),
    statements: addStep("add", key, `name, value${nullable ? ": value ?? null" : ""}`),
  };
}

function variantMethod(
  { map, variant, tag: [tagKey, tagValue] }: Method & { does: "variant" },
  scope: MethodScope,
): Body {
  const { kind, key, has, errors } = scope;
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
      fixedName === undefined ? "Name extends string" : "Self extends OwnBuilder",
      ...(takesAttributes ? [`const V extends Like<${ownKeys}>`] : []),
    ],
    parameters: [
      fixedName === undefined
        ? nameParameter(map, undefined, scope)
        : { name: "this", type: `Self & ${repeated}` },
      ...(takesAttributes ? [{ ...attributes, hasQuestionToken: isOptional }] : []),
    ],
    facts:
      fixedName === undefined
        ? `${has} | Entry<${literal(key)}, Name, ${literal(tagValue)}>`
        : `${has} | Noted<${literal(`${key}.${fixedName}`)}, ${literal(tagValue)}>`,
    names: fixedName === undefined ? namesAfter(map, key, "IfComputed", "Name") : undefined,
    statements: addStep(
      "add",
      key,
      `name${fixedName === undefined ? "" : `: ${literal(fixedName)}`}, value: ${value}`,
    ),
  };
}
