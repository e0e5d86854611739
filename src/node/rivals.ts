/** Places of which a tool takes only one. */
import { specs } from "../../generated/specs.js";
import { kinds } from "../../generated/tables.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import { besideDefinition } from "./layout.js";
import { locationOf } from "./locations.js";

/** For the definition at the path, each group of paths of which at most one may exist. */
export function exclusivePlacesOf(path: string): string[][] {
  const location = locationOf(path);
  if (location === undefined || !("exclusive" in kinds[location.kind])) return [];
  return [kinds[location.kind].locations, hookFoldersOf(specs[location.kind])].map((templates) =>
    templates.map((template) => besideDefinition(path, location, template)),
  );
}
