/** Emits the types, through json-schema-to-typescript. */
import { compile, type JSONSchema } from "json-schema-to-typescript";
import { isList } from "../../templates/runtime/values.js";
import type { Model, ObjectShape, Shape } from "../model/model.js";
import { allShapes, enumerationOf, isNamed } from "../model/shapes.js";
import { commentText, docOf, type SourceModule } from "./code.js";

export async function emitTypes({ kinds, constants }: Model): Promise<SourceModule> {
  const definitions: JSONSchema = {
    description: "The type of each kind of definition.",
    type: "object",
    properties: Object.fromEntries(kinds.map(({ id, type }) => [id, { tsType: type }])),
    required: kinds.map(({ id }) => id),
  };
  const declarations: [string, JSONSchema][] = [
    ["Definitions", definitions],
    ["Kind", { description: "A kind of definition file.", tsType: "keyof Definitions" }],
    ...constants.flatMap(({ type, doc, value }): [string, JSONSchema][] =>
      type && isList(value)
        ? [[type, { description: commentText([doc]), enum: value.map(String) }]]
        : [],
    ),
    ...allShapes(kinds)
      .filter(isNamed)
      .map((shape): [string, JSONSchema] => [
        headingOf(shape),
        described(shape, structureOf(shape)),
      ]),
  ];
  return {
    path: "types.ts",
    summary: "The data in each kind of definition, under the YAML file's own keys.",
    statements: await Promise.all(declarations.map(([name, schema]) => declare(name, schema))),
  };
}

function headingOf(shape: Shape): string {
  const base = shape.type === "object" ? shape.variant?.of.common : undefined;
  return base ? `${shape.name} extends ${base.name}` : shape.name;
}

/** One declaration at a time, with references by name, so that the library invents no names. */
async function declare(heading: string, schema: JSONSchema): Promise<string> {
  const code = await compile(schema, "Declared", {
    additionalProperties: false,
    bannerComment: "",
    declareExternallyReferenced: false,
    format: false,
  });
  return code
    .replace(
      /^export (interface|type) Declared\b/m,
      (_, keyword: string) => `export ${keyword} ${heading}`,
    )
    .replace(/^\/\*\*\n \* (.*)\n \*\/$/gm, "/** $1 */");
}

function described(shape: Shape, schema: JSONSchema): JSONSchema {
  const description = docOf(shape);
  return description === "" ? schema : { ...schema, description };
}

function referenceTo(shape: Shape): JSONSchema {
  const schema = isNamed(shape) ? { tsType: shape.name } : structureOf(shape);
  return shape.nullable ? { anyOf: [...(schema.anyOf ?? [schema]), { type: "null" }] } : schema;
}

function structureOf(shape: Shape): JSONSchema {
  switch (shape.type) {
    case "any":
      return { tsType: "unknown" };
    case "list":
      return { type: "array", items: referenceTo(shape.item) };
    case "either":
      return { anyOf: shape.options.map(referenceTo) };
    case "tagged":
      return { oneOf: [...shape.variants.values()].map(referenceTo) };
    case "object":
      return objectOf(shape);
    case "map": {
      const keyType = enumerationOf(shape.key)?.constant?.type;
      return keyType && shape.value.type === "string"
        ? { tsType: `Partial<Record<${keyType}, string>>` }
        : { type: "object", additionalProperties: referenceTo(shape.value) };
    }
    default: {
      const listed = enumerationOf(shape);
      if (listed === undefined) return { type: shape.type };
      return listed.constant?.type
        ? { tsType: listed.constant.type }
        : { enum: [...listed.values] };
    }
  }
}

function objectOf({ fields, variant }: ObjectShape): JSONSchema {
  const tag = variant ? { [variant.of.tag]: { enum: [variant.name] } } : {};
  const own = fields.map(({ key, shape }) => [key, described(shape, referenceTo(shape))] as const);
  return {
    type: "object",
    properties: { ...tag, ...Object.fromEntries(own) },
    required: [...Object.keys(tag), ...fields.filter((f) => f.required).map(({ key }) => key)],
  };
}
