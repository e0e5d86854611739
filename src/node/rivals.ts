/** Places of which a tool takes only one. */
import { hookFoldersOf } from "../../generated/runtime/placement.js";
import { kinds } from "../../generated/tables.js";
import { besideDefinition } from "./layout.js";
import { locationOf } from "./locations.js";

/** For the definition at the path, each group of paths of which at most one may exist. */
export function exclusivePlacesOf(path: string): string[][] {
  const location = locationOf(path);
  if (location === undefined || !("exclusive" in kinds[location.kind])) return [];
  return [kinds[location.kind].locations, hookFoldersOf(location.kind)].map((templates) =>
    templates.map((template) => besideDefinition(path, location, template)),
  );
}
