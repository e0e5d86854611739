/** Spells the builder methods that add an item to a list, and remove one. */
import type { Identity } from "../../runtime/validation/shape.js";
import { camelCase } from "../../runtime/values/text.js";
import { fail } from "../errors.js";
import type { Field, ListShape, ObjectShape } from "../model/model.js";
import { pascalCase } from "../model/names.js";
import { commentText, docOf, literal } from "./code.js";
import { tagErrorsOf, unionOf } from "./compile-errors.js";
import {
  addStep,
  type Body,
  checked,
  inputType,
  type MethodScope,
  seenName,
  SELF,
  valueParameter,
} from "./signatures.js";

export function itemMethod({ item, identity }: ListShape, scope: MethodScope): Body {
  const { kind, key, has, errors } = scope;
  const doc = [commentText([`Adds one of the \`${key}\`.`]), docOf(item)].join("\n\n").trim();
  if (identity && item.type === "object") {
    return positionalMethod("append", item, identity, doc, scope);
  }
  return {
    docs: [doc],
    typeParameters: [`const V extends ${inputType(item)}`],
    parameters: [valueParameter(item, errors.value(item, "V", key, kind))],
    facts: has,
    statements: addStep("append", key, "value"),
  };
}

export function itemExtensionMethod({ item, identity }: ListShape, scope: MethodScope): Body {
  if (!identity || item.type !== "object") {
    fail(item.origin, "an item with arguments must be an object");
  }
  const doc = commentText([
    `Adds to one of the \`${scope.key}\`, or lists it if it is not there yet. Its mappings gain the given entries, and any other key is replaced.`,
  ]);
  return positionalMethod("extendItem", item, identity, doc, scope);
}

/** The method for a whole list, in which a builder may stand for an item. */
export function holdingListMethod(
  list: ListShape,
  held: string,
  { kind, key, has, errors }: MethodScope,
): Body {
  const note = `Adds to the entries that the builder already has. A builder of the kind \`${held}\` may stand for one.`;
  const found = [
    ...errors.value(list, "DataItems<V>", key, kind),
    `BuilderItemErrors<V, ${literal(held)}>`,
  ];
  return {
    docs: [[docOf(list), commentText([note])].join("\n\n").trim()],
    typeParameters: [`const V extends ${inputType(list)} | undefined`],
    parameters: [valueParameter(list, found)],
    facts: has,
    statements: [`return addItems(this, ${literal(key)}, value);`],
  };
}

function positionalMethod(
  op: "append" | "extendItem",
  item: ObjectShape,
  identity: Identity,
  doc: string,
  scope: MethodScope,
): Body {
  const { kind, key, has, errors } = scope;
  const { keys, holds } = identity;
  const given = keys.flatMap((each) => item.fields.filter((field) => field.key === each));
  const typeOf = (field: Field): string => `${pascalCase(field.key)}Value`;
  const [first = ""] = given.map(typeOf);
  const fact = keys.length === 1 ? bareName(first, identity) : undefined;
  const errorsOf = (field: Field, index: number): string[] => [
    ...errors.value(field.shape, typeOf(field), field.key, kind),
    ...(index === 0 && holds ? [`OtherKind<${first}, ${literal(holds.kind)}>`] : []),
    ...(fact && op === "append" ? [`Repeated<Has, ${literal(key)}, ${fact}>`] : []),
    ...(index === given.length - 1 ? tagErrorsOf(given, typeOf) : []),
  ];

  const hasMore = item.fields.length > given.length;
  const rest = `Except<${item.name}, ${unionOf(keys.map(literal))}>`;
  const whole = `V & Record<${unionOf(keys.map(literal))}, string>`;
  const attributes = {
    name: "attributes",
    hasQuestionToken: true,
    type: `CheckedKeys<V, ${unionOf(errors.value(item, whole, key, kind))}, ${rest}>`,
  };
  const held = holds
    ? [`For \`${keys.join()}\`, a builder of the kind \`${holds.kind}\` brings its files along.`]
    : [];
  return {
    docs: [[doc, commentText(held)].join("\n\n").trim()],
    typeParameters: [
      ...given.map(
        (field, index) =>
          `${typeOf(field)} extends ${inputType(field.shape)}${index === 0 && holds ? " | Listable" : ""}`,
      ),
      ...(hasMore ? [`const V extends Like<${rest}>`] : []),
    ],
    parameters: [
      ...given.map((field, index) =>
        checked(camelCase(field.key), typeOf(field), errorsOf(field, index)),
      ),
      ...(hasMore ? [attributes] : []),
    ],
    facts: fact ? `${has} | Entry<${literal(key)}, ${fact}>` : has,
    statements: [
      `return changeItem(this, "${op}", ${literal(key)}, ${argumentsOf(keys)}${hasMore ? ", attributes" : ""});`,
    ],
  };
}

export function itemRemovalMethod(
  { identity = { keys: [] } }: ListShape,
  { key }: MethodScope,
): Body {
  const { keys, holds } = identity;
  const isSingle = keys.length === 1;
  const firstType = `string${holds ? " | AnyBuilder" : ""}`;
  const what = isSingle ? "one" : "each";
  return {
    docs: [
      commentText([
        `Removes ${what} of the \`${key}\`${isSingle ? "" : " that has these values"}. Finding none is an error at \`build()\`.`,
      ]),
    ],
    typeParameters: isSingle ? seenName(key, holds ? " | AnyBuilder" : "") : [],
    parameters: [
      ...(isSingle ? [SELF] : []),
      ...keys.map((each, index) => ({
        name: camelCase(each),
        type: isSingle ? "Checked<Name, never>" : index === 0 ? firstType : "string",
        hasQuestionToken: index > 0,
      })),
    ],
    facts: isSingle ? `WithoutEntry<Has, ${literal(key)}, ${bareName("Name", identity)}>` : "Has",
    statements: [`return changeItem(this, "removeItems",  ${literal(key)}, ${argumentsOf(keys)});`],
  };
}

function bareName(type: string, { prefixes = [] }: Identity): string {
  return `Unprefixed<${type}, ${unionOf(prefixes.map(literal))}>`;
}

function argumentsOf(keys: readonly string[]): string {
  const properties = keys.map((key) =>
    camelCase(key) === key ? key : `${literal(key)}: ${camelCase(key)}`,
  );
  return `{ ${properties.join(", ")} }`;
}
