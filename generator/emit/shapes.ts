/** Emits the model as the data that `validate`, `parse` and `stringify` walk. */
import type { Check, Field, Model, ObjectShape, Shape } from "../model/model.js";
import { helperNames, lowerFirst } from "../model/names.js";
import { isNamed } from "../model/shapes.js";
import { Code, Helpers, literal, regExp, type SourceModule } from "./code.js";
import { constant } from "./morph.js";
import { patternReference } from "./tables.js";

export function emitShapes({ kinds }: Model): SourceModule {
  const helpers = new Helpers();
  const roots = kinds.map(({ id, root }) => [id, reference(root, helpers)] as const);
  const shapes = constant("shapes", literal(Object.fromEntries(roots)), {
    exported: true,
    type: "Readonly<Record<Kind, ObjectShape>>",
  });
  return {
    path: "shapes.ts",
    summary: "The shape of each kind, with the checks, hints and readings of every key.",
    statements: [...helpers.statements, shapes],
  };
}

/** A shape with nothing to say is written in place. Any other gets a constant. */
function reference(shape: Shape, helpers: Helpers): Code {
  const code = literal(dataOf(shape, helpers));
  const rows = shape.checks.length + shape.hints.length + shape.readings.length;
  if (rows === 0 && !isNamed(shape) && shape.type !== "either") return new Code(code);
  const names = helperNames(shape).map((name) => `${lowerFirst(name)}Shape`);
  const type = shape.type === "object" ? "ObjectShape" : "Shape";
  return new Code(helpers.define(code, names, (name) => constant(name, code, { type })));
}

function dataOf(shape: Shape, helpers: Helpers): object {
  const some = <T>(rows: T[]): T[] | undefined => (rows.length > 0 ? rows : undefined);
  return {
    type: shape.type,
    nullable: shape.nullable || undefined,
    ...structureOf(shape, helpers),
    checks: some(shape.checks.map(checkOf)),
    hints: some(
      shape.hints.map((hint) => ({ ...hint, when: hint.when && new Code(regExp(hint.when)) })),
    ),
    readings: some(shape.readings.map((reading) => ({ ...reading, range: undefined }))),
  };
}

function structureOf(shape: Shape, helpers: Helpers): object {
  const of = (inner: Shape): Code => reference(inner, helpers);
  switch (shape.type) {
    case "list":
      return { item: of(shape.item) };
    case "either":
      return { options: shape.options.map(of) };
    case "map": {
      const { key, value, entry, methodPerVariant } = shape;
      return { key: of(key), value: of(value), entry, methodPerVariant };
    }
    case "tagged":
      return {
        label: `a ${shape.noun}`,
        tag: shape.tag,
        common: shape.common && new Code(commonFields(shape.common, helpers)),
        variants: Object.fromEntries([...shape.variants].map(([tag, each]) => [tag, of(each)])),
      };
    case "object":
      return objectOf(shape, helpers);
    default:
      return {};
  }
}

function objectOf({ label, fields, open, variant }: ObjectShape, helpers: Helpers): object {
  const required = fields.filter((field) => field.required).map(({ key }) => key);
  const properties = [
    variant ? propertyOf(variant.of.tag, { type: "string" }) : [],
    variant?.of.common ? `...${commonFields(variant.of.common, helpers)}` : [],
    propertiesOf(fields, helpers),
  ];
  return {
    label,
    fields: new Code(`{ ${properties.flat().join(", ")} }`),
    required: required.length > 0 ? required : undefined,
    open: open || undefined,
  };
}

function propertyOf(key: string, value: unknown): string {
  return literal({ [key]: value }).slice(2, -2);
}

function propertiesOf(fields: readonly Field[], helpers: Helpers): string[] {
  return fields.map(({ key, shape }) => propertyOf(key, reference(shape, helpers)));
}

function commonFields(common: ObjectShape, helpers: Helpers): string {
  const code = `{ ${propertiesOf(common.fields, helpers).join(", ")} }`;
  return helpers.define(code, [`${lowerFirst(common.name)}Fields`], (name) =>
    constant(name, code, { type: 'ObjectShape["fields"]' }),
  );
}

function checkOf({ rule, kinds, ...test }: Check): object {
  const listed = "constant" in test && test.constant && new Code(test.constant.name);
  return {
    code: rule.code,
    ...test,
    ...(listed && { ["keys" in test ? "keys" : "values"]: listed }),
    constant: undefined,
    pattern: "pattern" in test ? new Code(patternReference(test.pattern)) : undefined,
    find: "find" in test ? new Code(test.find) : undefined,
    kinds,
  };
}
