/** Turns the paths that a command is given into the files and projects to check. */
import type { FileKind } from "../../generated/types.js";
import { isWithin, noteFailure } from "../files/disk.js";
import { IgnoreRules } from "../files/ignored.js";
import { type Location, locationOf } from "../files/locations.js";
import { foundNothingIn, Search, searchedKinds } from "../files/search.js";
import { disk } from "../files/view.js";

/** A file, or those files of a project that `covers` takes. */
export type Subject =
  | { readonly file: string; readonly isNamed: boolean }
  | { readonly root: string; readonly covers: (file: string) => boolean };

export interface SelectionOptions {
  readonly kind?: FileKind | undefined;
  readonly exclude?: readonly string[] | undefined;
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
        if (disk.typeOf(path) === "folder") this.#addFolder(path);
        else this.subjects.push({ file: path, isNamed: true });
      });
    }
  }

  #addFolder(dir: string): void {
    const { kind, exclude = [] } = this.options;
    const excluded = IgnoreRules.excluding(exclude, dir);
    const { files, nearMisses, notes } = new Search(dir, searchedKinds(kind), { excluded });
    this.notes.push(...notes);
    const roots = new Set<string>();
    for (const path of [...files, ...nearMisses]) {
      const location = kind === undefined ? locationOf(path.replace(/\.yml$/, ".yaml")) : undefined;
      if (location && isProjectFile(location) && isWithin(dir, location.root))
        roots.add(location.root);
      else if (path.endsWith(".yaml")) this.subjects.push({ file: path, isNamed: false });
      // An sdkcraft.yaml among a project's own SDKs is worth a word too.
      const owner =
        location?.kind === "sdkcraft" ? locationOf(`${location.root}/sdk.yaml`) : undefined;
      if (owner?.kind === "in-project" && isWithin(dir, owner.root)) roots.add(owner.root);
    }
    const covers = (file: string): boolean => !excluded.ignores(file, false);
    for (const root of roots) this.subjects.push({ root, covers });
    if (files.length === 0) this.failures.push(foundNothingIn(dir));
  }
}

function isProjectFile({ kind }: Location): boolean {
  return kind === "workshop" || kind === "in-project";
}
