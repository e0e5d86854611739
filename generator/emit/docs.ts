/** Emits the documentation of each key, for the language server. */
import type { Model, Shape } from "../model/model.js";
import { allShapes, paragraphsOf } from "../model/queries.js";
import { literal } from "./code.js";
import type { Holes } from "./skeleton.js";

export function docHoles({ kinds }: Model): Holes {
  const docs: Record<string, Record<string, string>> = {};
  const add = (label: string, key: string, shape: Shape): void => {
    const text = paragraphsOf(shape).join("\n\n");
    if (text !== "") (docs[label] ??= {})[key] ??= text;
  };
  for (const shape of allShapes(kinds)) {
    if (shape.type === "tagged") {
      add(`a ${shape.noun}`, "", shape);
      for (const field of shape.common?.fields ?? []) {
        add(`a ${shape.noun}`, field.key, field.shape);
      }
    } else if (shape.type === "object" && !shape.isCommon) {
      add(shape.label, "", shape);
      for (const field of shape.fields) add(shape.label, field.key, field.shape);
    }
  }
  return { docs: literal(docs) };
}
