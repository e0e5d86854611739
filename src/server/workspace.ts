/** Keeps the check of every open file, and of the projects around them, up to date. */
import { basename, dirname, relative, resolve } from "node:path";
import { hookNames, limits } from "../../generated/tables.js";
import { distinctBy } from "../../runtime/values/collections.js";
import { isListed } from "../../runtime/values/values.js";
import { isWithin, unlessUnreadable } from "../files/disk.js";
import { isInProject, locationOf, mayBeDefinition, projectAround } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { Fixer } from "../fix/fixer.js";
import type { Check, CheckOptions } from "../project/check.js";
import { ownersOfHooks, type Subject, subjectAround } from "../project/selection.js";
import type { Source } from "../project/source.js";
import { EditorFiles } from "./buffers.js";

/** Paths under the current folder are relative, so that messages name files as `check` does. */
export function pathOf(absolute: string): string {
  return isWithin(".", absolute) ? relative(".", absolute) || "." : absolute;
}

/** None for a file that is not Workshop's. */
function subjectsOf(view: FileView, path: string): Subject[] {
  const misspelt = locationOf(path.replace(/\.yml$/, ".yaml"));
  const root =
    projectAround(path) ?? (misspelt && isInProject(misspelt) ? misspelt.root : undefined);
  const isHook = isListed(hookNames, basename(path));
  // As in a search, an `sdk.yaml` that is in no place of Workshop's counts only at the top.
  const isDefinition =
    locationOf(path) !== undefined || (dirname(path) === "." && mayBeDefinition(path));
  const own = isDefinition ? [path] : isHook ? ownersOfHooks(view, dirname(path)) : [];
  return [...own.map(subjectAround), ...(root === undefined ? [] : [{ root, covers: () => true }])];
}

export class Workspace {
  readonly #files: EditorFiles;
  #options: CheckOptions = {};
  #fixer: Fixer | undefined;
  #lastCheck: { readonly check: Check; readonly typedIn: string } | undefined;

  constructor(
    readonly onChange: () => void,
    readonly onFailure: (message: string) => void,
  ) {
    this.#files = new EditorFiles(() => {
      this.invalidate();
    });
  }

  /** @param typedIn The one buffer that has changed, if nothing else has. */
  invalidate(typedIn?: string): void {
    if (this.#fixer) {
      this.#lastCheck = typedIn === undefined ? undefined : { check: this.#fixer.check, typedIn };
    } else if (this.#lastCheck?.typedIn !== typedIn) this.#lastCheck = undefined;
    this.#fixer = undefined;
    this.onChange();
  }

  configure(options: CheckOptions): void {
    this.#options = options;
    this.invalidate();
  }

  /** With no text, the buffer is closed. */
  setBuffer(path: string, text: string | undefined): void {
    if (text === undefined) this.#files.buffers.delete(resolve(path));
    // What is over the limit is refused unread.
    else this.#files.buffers.set(resolve(path), Buffer.from(text.slice(0, limits.bytes + 1)));
    this.invalidate(path);
  }

  get fixer(): Fixer {
    return (this.#fixer ??= this.#files.look((view) => {
      const subjects = [...this.#files.buffers.keys()].flatMap((path) =>
        subjectsOf(view, pathOf(path)),
      );
      const sdk = this.#options.sdk?.filter((path) => {
        const isReadable = view.typeOf(path) === "file" && unlessUnreadable(() => view.read(path));
        if (!isReadable) this.onFailure(`cannot read ${path}, which the setting "sdk" names`);
        return isReadable;
      });
      const once = distinctBy(subjects, (each) =>
        "root" in each ? [resolve(each.root)] : resolve(each.file),
      );
      const fixer = new Fixer(view, once, { ...this.#options, sdk });
      fixer.check.failures.forEach(this.onFailure);
      return fixer;
    }));
  }

  get check(): Check {
    return this.fixer.check;
  }

  /** A check that is up to date for every other file. Completion reads this one itself, and need not wait. */
  checkAround(path: string): Check {
    const last = this.#fixer ? undefined : this.#lastCheck;
    return last?.typedIn === path && definitionIn(last.check, path) ? last.check : this.check;
  }
}

/** Unset for any file but a definition. */
export function definitionIn({ sources }: Check, path: string): Source | undefined {
  const source = sources.get(resolve(path));
  return source?.isForeign ? undefined : source;
}
