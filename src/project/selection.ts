/** Turns the paths that a command is given into the files and projects to check. */
import { basename, dirname } from "node:path";
import { hookNames } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { isListed } from "../../runtime/values/values.js";
import { isWithin, noteFailure } from "../files/disk.js";
import { excluding } from "../files/ignored.js";
import {
  definitionsOverHooks,
  isInProject,
  locationOf,
  projectAround,
} from "../files/locations.js";
import { foundNothingIn, Search, searchedKinds } from "../files/search.js";
import { disk, type FileView } from "../files/view.js";

/** A file, or those files of a project that `covers` takes. */
export type Subject =
  { readonly file: string } | { readonly root: string; readonly covers: (file: string) => boolean };

export interface SelectionOptions {
  readonly kind?: FileKind | undefined;
  readonly exclude?: readonly string[] | undefined;
}

/** The definition, and with it the whole project if it is part of one. */
export function subjectAround(file: string): Subject {
  const location = locationOf(file);
  return location && isInProject(location) ? { root: location.root, covers: () => true } : { file };
}

/** The definitions whose hooks the folder holds. */
export function ownersOfHooks(view: FileView, folder: string): string[] {
  return definitionsOverHooks(folder).filter((path) => view.typeOf(path) === "file");
}

export class Selection {
  readonly subjects: Subject[] = [];
  /** What was skipped. */
  readonly notes: string[] = [];
  /** What could not be read, and each folder that held nothing. */
  readonly failures: string[] = [];

  constructor(
    paths: readonly string[],
    readonly options: SelectionOptions,
  ) {
    for (const path of new Set(paths)) {
      noteFailure(this.failures, path, () => {
        const type = disk.typeOf(path);
        const isHook = type === "file" && isListed(hookNames, basename(path));
        const owners =
          type === "folder" || isHook ? ownersOfHooks(disk, isHook ? dirname(path) : path) : [];
        // Hooks are checked with their definition.
        if (owners.length > 0) this.subjects.push(...owners.map((file) => ({ file })));
        else if (type === "folder") this.#addFolder(path);
        else this.subjects.push({ file: path });
      });
    }
  }

  #addFolder(dir: string): void {
    const { kind, exclude = [] } = this.options;
    const excludes = excluding(exclude, dir);
    const search = new Search(dir, searchedKinds(kind), { excludes });
    this.notes.push(...search.notes);
    const isWhole = kind === undefined || kind === "workshop" || kind === "in-project";
    const roots = new Set(
      kind === undefined ? [projectAround(dir) ?? [], search.projects].flat() : [],
    );
    for (const path of [...search.files, ...search.nearMisses]) {
      const location = locationOf(path.replace(/\.yml$/, ".yaml"));
      if (
        isWhole &&
        location &&
        isInProject(location) &&
        location.kind === (kind ?? location.kind)
      ) {
        roots.add(location.root);
      } else if (path.endsWith(".yaml")) this.subjects.push({ file: path });
      else {
        this.notes.push(`passed over ${path}, since the tools read only names that end in .yaml`);
      }
    }
    const covers = (file: string): boolean =>
      isWithin(dir, file) &&
      !excludes(file, false) &&
      (kind === undefined || locationOf(file)?.kind === kind);
    for (const root of roots) this.subjects.push({ root, covers });
    for (const path of search.unreadable) {
      this.failures.push(`cannot read ${path}: it is a broken link, or not a regular file`);
    }
    if (search.files.length === 0) this.failures.push(foundNothingIn(dir));
  }
}
