/** Finds the definitions under a folder. */
import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { FileKind } from "../../generated/types.js";
import { isSystemError, statOf } from "./disk.js";
import { IgnoreRules } from "./ignored.js";
import { FILE_KINDS, fits, locationOf, LOCATIONS, SDK_KINDS } from "./locations.js";

export const NEVER_SEARCHED = new Set(["node_modules", ".git"]);
const LONGEST_LOCATION = Math.max(...LOCATIONS.map(({ segments }) => segments.length));

/**
 * The path of every SDK definition in a documented place under `dir`, in order of name, and of an
 * `sdk.yaml` in `dir` itself. It skips `node_modules` and `.git`, and any folder that it cannot read.
 *
 * A link to a folder is followed only where it is part of such a place, as `.workshop/kit` is.
 */
export function findDefinitions(dir: string): string[] {
  return new Search(dir, SDK_KINDS, { gitignore: false }).files;
}

export function foundNothingIn(dir: string): string {
  return `found no definitions in ${dir}\nLooked for ${LOCATIONS.map(({ template }) => template).join(", ")}`;
}

/** The kinds to search for, given the one that the user says the files are. */
export function searchedKinds(kind: FileKind | undefined): readonly FileKind[] {
  if (kind === undefined) return FILE_KINDS;
  return SDK_KINDS.includes(kind) ? SDK_KINDS : [kind];
}

export interface SearchOptions {
  /** Whether to leave out what `.gitignore` files do. The default is true. */
  readonly gitignore?: boolean;
  readonly excluded?: IgnoreRules;
}

export class Search {
  readonly files: string[];
  /** Files that would be definitions if they ended in `.yaml`. */
  readonly nearMisses: string[] = [];
  /** A line for each folder that could not be read. */
  readonly notes: string[] = [];
  /** By real path. Of several ways to one file, the shortest is kept. */
  readonly #found = new Map<string, string>();
  readonly #locations: typeof LOCATIONS;

  constructor(
    readonly dir: string,
    readonly kinds: readonly FileKind[],
    readonly options: SearchOptions = {},
  ) {
    this.#locations = LOCATIONS.filter(({ kind }) => kinds.includes(kind));
    this.#search(dir, Infinity, options.gitignore === false ? undefined : IgnoreRules.above(dir));
    this.files = [...this.#found.values()].sort();
  }

  /** `levels` counts down beyond a link, which is what ends a loop. */
  #search(folder: string, levels: number, outer: IgnoreRules | undefined): void {
    const entries = this.#entriesOf(folder);
    const ignored = entries.some(({ name }) => name === ".gitignore")
      ? outer?.entering(folder)
      : outer;
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? this.#attempt(path, () => statOf(path)) : entry;
      const isFolder = target?.isDirectory() ?? false;
      const isCandidate = isFolder
        ? !NEVER_SEARCHED.has(entry.name) && levels > 0
        : target?.isFile() && /\.ya?ml$/.test(entry.name);
      if (!isCandidate || this.options.excluded?.ignores(path, isFolder)) continue;
      if (ignored?.ignores(path, isFolder) && !this.#isOwn(path)) continue;
      if (!isFolder) this.#consider(path, folder === this.dir);
      else if (!isLink) this.#search(path, levels - 1, ignored);
      else if (this.#startsLocation(path)) {
        this.#search(path, Math.min(levels - 1, LONGEST_LOCATION - 2), ignored);
      }
    }
  }

  #entriesOf(folder: string): Dirent[] {
    const read = (): Dirent[] => readdirSync(folder, { withFileTypes: true });
    const entries = folder === this.dir ? read() : this.#attempt(folder, read);
    return (entries ?? []).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  #attempt<T>(path: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.notes.push(`skipped ${path}, which cannot be read: ${error.code ?? error.message}`);
      return undefined;
    }
  }

  #consider(path: string, isAtTop: boolean): void {
    if (path.endsWith(".yml")) {
      if (locationOf(path.replace(/yml$/, "yaml"), this.kinds)) this.nearMisses.push(path);
      return;
    }
    const hasKnownName = this.#locations.some(
      ({ template }) => basename(template) === basename(path),
    );
    const real =
      (isAtTop && hasKnownName) || locationOf(path, this.kinds)
        ? this.#attempt(path, () => realpathSync(path))
        : undefined;
    if (real !== undefined && path.length < (this.#found.get(real)?.length ?? Infinity)) {
      this.#found.set(real, path);
    }
  }

  /** Whether the path is, or is on the way to, one of the searched project's own definitions. */
  #isOwn(path: string): boolean {
    const names = relative(this.dir, path)
      .replace(/\.yml$/, ".yaml")
      .split(sep);
    return this.#locations.some(
      ({ segments }) =>
        fits(segments, names) || (names.length === 1 && segments.at(-1)?.template === names[0]),
    );
  }

  #startsLocation(path: string): boolean {
    const names = [basename(dirname(resolve(path))), basename(path)];
    return this.#locations.some(
      ({ segments }) =>
        fits(segments, names.slice(1)) || (segments[1]?.isFixed === false && fits(segments, names)),
    );
  }
}
