/** Places of which a tool takes only one. */
import { specs } from "../../generated/specs.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import { filesAt, type Location, placeBeside } from "./locations.js";

/** Each place of the kind that would define the same thing. A location with no name stands for the whole project. */
export function alternativePlacesOf(location: Location): string[] {
  return specs[location.kind].locations.flatMap((template) =>
    location.name === undefined && template.includes("{")
      ? filesAt(location.root, template)
      : placeBeside(location, template),
  );
}

/** The sets of paths, each with the definition or its hooks, of which at most one may exist. */
export function exclusivePlacesOf(location: Location): string[][] {
  const spec = specs[location.kind];
  if (!spec.exclusive) return [];
  const own = placeBeside(location, location.template);
  return [
    ...alternativePlacesOf(location).map((rival) => [own, rival]),
    hookFoldersOf(spec).map((template) => placeBeside(location, template)),
  ];
}
