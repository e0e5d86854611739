/** Emits the entry point, and the list of what it gives users. */
import { escapeUnprintable } from "../../templates/runtime/text.js";
import { methodsOf } from "../model/methods.js";
import type { Model } from "../model/model.js";
import { lowerFirst } from "../model/names.js";
import { allShapes, guardedShapes, isNamed } from "../model/shapes.js";
import { builderClassOf, builderPathOf } from "./builders.js";
import type { SourceModule } from "./code.js";

export function emitIndex({ kinds }: Model): SourceModule {
  const builders = kinds.map((kind) => {
    const path = builderPathOf(kind).replace(/\.ts$/, ".js");
    return `export { ${lowerFirst(kind.type)}, type ${builderClassOf(kind)} } from "./${path}";`;
  });
  return {
    path: "index.ts",
    summary: "The generated part of the public API.",
    statements: [
      ...builders,
      'export * from "./guards.js";',
      'export { type RuleCode, rules } from "./rules.js";',
      'export { DefinitionError, type Diagnostic, type Result } from "./runtime/diagnostic.js";',
      'export type { PlaceOptions } from "./runtime/placement.js";',
      'export { stringify } from "./runtime/stringify.js";',
      'export { validate } from "./runtime/validate.js";',
      'export * as tables from "./tables.js";',
      'export type * from "./types.js";',
    ],
  };
}

export const API_FILE = "api.txt";

/** One line for each name that a user's program can depend on. Two versions give the summary. */
export function emitApi({ kinds, constants, rules }: Model): string {
  const shapes = allShapes(kinds);
  const exports = [
    ...shapes.filter(isNamed).map(({ name }) => name),
    ...constants.flatMap(({ name, type }) => [`tables.${name}`, ...(type ? [type] : [])]),
    ...[...kinds.map(({ root }) => root), ...guardedShapes(kinds)].map(({ name }) => `is${name}`),
    ...kinds.flatMap((kind) => [lowerFirst(kind.type), builderClassOf(kind)]),
  ];
  const lines = [
    ...exports.map((name) => `export ${name}`),
    ...shapes.flatMap((shape) =>
      shape.type === "object" ? shape.fields.map(({ key }) => `field ${shape.name}.${key}`) : [],
    ),
    ...kinds.flatMap((kind) =>
      methodsOf(kind).map(({ name }) => `method ${builderClassOf(kind)}.${name}`),
    ),
    ...rules.map(({ code }) => `rule ${code}`),
  ];
  return `${lines.map(escapeUnprintable).sort().join("\n")}\n`;
}
