/** The names that generated code has for a kind, as the skeletons' holes call them. */
import type { Kind } from "../model/model.js";
import { lowerFirst } from "../model/names.js";
import { commentText } from "./code.js";

type Hole = "kind" | "label" | "Type" | "Builder" | "start" | "row" | "spec";

export function namesOf({ id, label, type }: Kind): Record<Hole, string> {
  const start = lowerFirst(type);
  return {
    kind: id,
    label: commentText([label]),
    Type: type,
    Builder: `${type}Builder`,
    start,
    row: `${start}Row`,
    spec: `${start}Spec`,
  };
}
