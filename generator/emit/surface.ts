/** Emits the list of what the package gives users. */
import { escapeUnprintable } from "../../runtime/values/text.js";
import { methodsOf } from "../model/methods.js";
import type { Model } from "../model/model.js";
import { allShapes, guardedShapes, isNamed } from "../model/queries.js";
import { namesOf } from "./kind-names.js";

export const API_FILE = "api.txt";

/** One line for each name that a user's program can depend on. Two versions give the summary. */
export function emitApi({ kinds, constants, rules }: Model): string {
  const shapes = allShapes(kinds);
  const exports = [
    ...shapes.filter(isNamed).map(({ name }) => name),
    ...constants.flatMap(({ name, type }) => [`tables.${name}`, ...(type ? [type] : [])]),
    ...[...kinds.map(({ root }) => root), ...guardedShapes(kinds)].map(({ name }) => `is${name}`),
    ...kinds.flatMap((kind) => [namesOf(kind).start, namesOf(kind).Builder]),
  ];
  const lines = [
    ...exports.map((name) => `export ${name}`),
    ...shapes.flatMap((shape) =>
      shape.type === "object" ? shape.fields.map(({ key }) => `field ${shape.name}.${key}`) : [],
    ),
    ...kinds.flatMap((kind) =>
      methodsOf(kind).map(({ name }) => `method ${namesOf(kind).Builder}.${name}`),
    ),
    ...rules.map(({ code }) => `rule ${code}`),
  ];
  return `${lines.map(escapeUnprintable).sort().join("\n")}\n`;
}
