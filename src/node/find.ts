/** Finds the definitions under a folder. */
import { readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { statOf } from "./disk.js";
import { isPlaceholder, locationOf, LOCATIONS } from "./locations.js";

export const NEVER_SEARCHED = new Set(["node_modules", ".git"]);
const FILE_NAMES = new Set(LOCATIONS.map(({ template }) => basename(template)));
const LONGEST_LOCATION = Math.max(...LOCATIONS.map(({ segments }) => segments.length));

/**
 * The path of every definition in a documented place under `dir`, in order of name, and of an
 * `sdk.yaml` in `dir` itself. It skips `node_modules` and `.git`.
 *
 * A link to a folder is followed only where it is part of such a place, as `.workshop/kit` is.
 */
export function findDefinitions(dir: string): string[] {
  const found = new Map<string, string>();
  /** `levels` counts down beyond a link, which is what ends a loop. */
  const search = (folder: string, levels: number): void => {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? statOf(path) : entry;
      if (target?.isFile() && FILE_NAMES.has(entry.name) && (folder === dir || locationOf(path))) {
        // Of several ways to one file, the shortest is kept.
        const real = realpathSync(path);
        if (path.length < (found.get(real)?.length ?? Infinity)) found.set(real, path);
      } else if (target?.isDirectory() && !NEVER_SEARCHED.has(entry.name) && levels > 0) {
        if (!isLink) search(path, levels - 1);
        else if (startsLocation(path)) search(path, Math.min(levels - 1, LONGEST_LOCATION - 2));
      }
    }
  };
  search(dir, Infinity);
  return [...found.values()].sort();
}

function startsLocation(path: string): boolean {
  const [name, parent] = [basename(path), basename(dirname(resolve(path)))];
  return LOCATIONS.some(
    ({ segments: [first, second = ""] }) =>
      first === name || (first === parent && isPlaceholder(second)),
  );
}

/** The definitions under a folder, or else the path itself. */
export function expandPath(path: string): string[] {
  return statOf(path)?.isDirectory() ? findDefinitions(path) : [path];
}
