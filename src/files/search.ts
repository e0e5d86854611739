/** Finds the definitions under a folder. */
import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { FileKind } from "../../generated/types.js";
import { isSystemError, realPathOf, statOf } from "./disk.js";
import { GitIgnore } from "./ignored.js";
import {
  FILE_KINDS,
  fits,
  locationOf,
  LOCATIONS,
  PROJECT_FOLDER,
  projectAround,
  SDK_KINDS,
} from "./locations.js";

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
  readonly excludes?: (path: string, isFolder: boolean) => boolean;
}

export class Search {
  readonly files: string[];
  /** Files that would be definitions if they ended in `.yaml`. */
  readonly nearMisses: string[] = [];
  /** The folders that have a `.workshop`, with or without a definition in it. */
  readonly projects: string[] = [];
  /** What stands in a definition's place, but is a broken link or no file. */
  readonly unreadable: string[] = [];
  /** A line for each folder that could not be read. */
  readonly notes: string[] = [];
  /** By real path. Of several ways to one file, the shortest is kept. */
  readonly #found = new Map<string, string>();
  readonly #locations: typeof LOCATIONS;
  /** The searched folder, or the project whose `.workshop` it lies in. */
  readonly #root: string;

  constructor(
    readonly dir: string,
    readonly kinds: readonly FileKind[],
    readonly options: SearchOptions = {},
  ) {
    this.#locations = LOCATIONS.filter(({ kind }) => kinds.includes(kind));
    this.#root = projectAround(dir) ?? dir;
    this.#search(dir, Infinity, options.gitignore === false ? undefined : new GitIgnore(dir));
    this.files = [...this.#found.values()].sort();
  }

  /** `levels` counts down beyond a link, which is what ends a loop. */
  #search(folder: string, levels: number, outer: GitIgnore | undefined): void {
    const entries = this.#entriesOf(folder, outer);
    const isRepository = folder !== this.dir && entries.some(({ name }) => name === ".git");
    if (isRepository && outer?.ignores(folder, true) && !this.#isOwn(folder)) return;
    const git = outer && isRepository ? new GitIgnore(folder) : outer;
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? this.#attempt(path, git, () => statOf(path)) : entry;
      const isFolder = target?.isDirectory() ?? false;
      const isCandidate = isFolder
        ? !NEVER_SEARCHED.has(entry.name) && levels > 0 && (!isLink || this.#startsLocation(path))
        : this.#isNamedAsDefinition(path.replace(/\.yml$/, ".yaml"), folder === this.dir);
      if (!isCandidate || this.options.excludes?.(path, isFolder)) continue;
      const isOwn = this.#isOwn(path);
      if (isFolder) {
        if (!isOwn && git?.prunes(path)) continue;
        if (entry.name === PROJECT_FOLDER && (isOwn || !git?.ignores(path, true))) {
          this.projects.push(folder);
        }
        this.#search(path, isLink ? Math.min(levels - 1, LONGEST_LOCATION - 2) : levels - 1, git);
      } else if (isOwn || !git?.ignores(path, false)) {
        if (path.endsWith(".yml")) this.nearMisses.push(path);
        else if (target?.isFile()) this.#add(path);
        else this.unreadable.push(path);
      }
    }
  }

  #entriesOf(folder: string, git: GitIgnore | undefined): Dirent[] {
    const read = (): Dirent[] => readdirSync(folder, { withFileTypes: true });
    const entries = folder === this.dir ? read() : this.#attempt(folder, git, read);
    return (entries ?? []).sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  #attempt<T>(path: string, git: GitIgnore | undefined, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (git?.ignores(path, true)) return undefined;
      this.notes.push(`skipped ${path}, which cannot be read: ${error.code ?? error.message}`);
      return undefined;
    }
  }

  #isNamedAsDefinition(path: string, isAtTop: boolean): boolean {
    if (!path.endsWith(".yaml")) return false;
    const hasKnownName = this.#locations.some(
      ({ template }) => basename(template) === basename(path),
    );
    return (isAtTop && hasKnownName) || locationOf(path, this.kinds) !== undefined;
  }

  #add(path: string): void {
    const real = realPathOf(path);
    if (path.length < (this.#found.get(real)?.length ?? Infinity)) this.#found.set(real, path);
  }

  /** Whether the path is, or is on the way to, one of the searched project's own definitions. */
  #isOwn(path: string): boolean {
    const names = relative(this.#root, path)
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
