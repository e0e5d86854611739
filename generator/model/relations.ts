/** The hand-written functions that a rule may name. */
import * as relations from "../../runtime/relations/index.js";

/** For each name, whether the function is handed the tables. */
export const RELATIONS = new Map(
  Object.entries(relations).map(([name, find]) => [name, { takesTables: find.length > 1 }]),
);
