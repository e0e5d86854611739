/** Finds a definition's hooks, and the files that look like hooks and never run. */
import { basename, join, relative } from "node:path";
import { specs } from "../../generated/specs.js";
import { hookNames, installedLayout, mistakenHookFolders } from "../../generated/tables.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import type { Diagnostic } from "../../runtime/validation/diagnostic.js";
import { getOrMake } from "../../runtime/values/collections.js";
import { didYouMean } from "../../runtime/values/suggest.js";
import { escapeUnprintable, show } from "../../runtime/values/text.js";
import { isListed } from "../../runtime/values/values.js";
import { isSystemError, isWithin, unlessUnreadable } from "../files/disk.js";
import { type Location, placeBeside } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { diagnosticOf } from "../parse/positions.js";
import { about, type FileDiagnostic } from "./diagnostics.js";
import { checkHookFile } from "./hook-file.js";
import { folderOf, InstalledSdkFiles } from "./installed.js";
import { remembering } from "./once.js";

const checkOnce = remembering(checkHookFile);

export class Hooks {
  readonly diagnostics: FileDiagnostic[] = [];
  /** The text of each hook that runs, by its path. */
  readonly texts = new Map<string, string>();
  /** By the real path of a script: where it was first found, and the hooks that run it. */
  readonly #scripts = new Map<string, { path: string; names: string[] }>();
  readonly #installed: InstalledSdkFiles;

  constructor(
    readonly view: FileView,
    readonly location: Location,
    /** The definition's text. Its parts may move a file to where hooks belong. */
    definition: string,
  ) {
    this.#installed = new InstalledSdkFiles(view, location);
    const folders = hookFoldersOf(specs[location.kind]).map((template) =>
      placeBeside(location, template),
    );
    const [first, ...others] = folders.filter((folder) => view.typeOf(folder));
    for (const folder of others) {
      this.#add(folder, diagnosticOf("rival-hooks", [], { other: show(first) }));
    }
    if (first !== undefined) this.#readFolder(first);
    for (const { path, names } of this.#scripts.values()) this.#checkScript(path, names);
    if (folders.length > 0) this.#findMisplaced(folders, definition);
  }

  #add(path: string, diagnostic: Diagnostic): void {
    this.diagnostics.push(about(path, diagnostic));
  }

  #neverRuns(path: string, cause: string, hint?: string): void {
    this.#add(path, diagnosticOf("hook-not-run", [], { value: show(basename(path)), cause }, hint));
  }

  /** A failure is reported, since a hook that is not read is not checked. */
  #read<T>(path: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      const details = { value: show(basename(path)), cause: escapeUnprintable(error.message) };
      this.#add(path, diagnosticOf("unreadable-hook", [], details));
      return undefined;
    }
  }

  #readFolder(folder: string): void {
    if (this.view.typeOf(folder) !== "folder") {
      this.#add(folder, diagnosticOf("hooks-not-folder", [], { value: show("hooks") }));
      return;
    }
    for (const name of this.#read(folder, () => this.view.namesIn(folder)) ?? []) {
      if (isListed(hookNames, name)) {
        this.#follow(join(folder, name), name);
        continue;
      }
      // Other files may be helpers, so only a name that is near a hook's is worth a word.
      const stem = name.replace(/\.\w+$/, "");
      const hint = stem.includes("-") || stem.length > 6 ? didYouMean(stem, hookNames) : undefined;
      if (hint !== undefined) this.#neverRuns(join(folder, name), "no hook has this name", hint);
    }
  }

  #follow(path: string, name: string): void {
    const { view } = this;
    const end = this.#installed.follow(`${installedLayout.hooks}/${name}`);
    const file = end && ("file" in end ? end.file : this.#inProject(end.absolute, name));
    if (file !== undefined) {
      const real = view.realPath(file);
      const script = getOrMake(this.#scripts, real, () => ({ path: file, names: [] }));
      script.names.push(name);
    } else if (view.typeOf(path) === "file" || end) {
      const hint = "Put the script itself here, or link to another file of the same folder.";
      this.#neverRuns(path, "a link on its way leads nowhere once the SDK is installed", hint);
    } else {
      this.#neverRuns(path, "it is not a regular file");
    }
  }

  /** The project's own file at a path of the workshop. The first hook runs before it is mounted. */
  #inProject(absolute: string, hook: string): string | undefined {
    const { project } = installedLayout;
    if (
      this.location.kind !== "in-project" ||
      hook === hookNames[0] ||
      !isWithin(project, absolute)
    ) {
      return undefined;
    }
    const file = join(this.location.root, relative(project, absolute));
    return this.view.typeOf(file) === "file" ? file : undefined;
  }

  #checkScript(path: string, names: readonly string[]): void {
    const bytes = this.#read(path, () => this.view.read(path));
    if (bytes === undefined) return;
    const isPacked = this.location.kind === "sdkcraft";
    const { text, diagnostics } = checkOnce(bytes, names, isPacked);
    this.texts.set(path, text);
    for (const each of diagnostics) this.diagnostics.push({ file: path, ...each });
  }

  #findMisplaced(folders: readonly string[], definition: string): void {
    const { view } = this;
    const home = folderOf(this.location);
    const present = unlessUnreadable(() => view.namesIn(home)) ?? [];
    for (const folder of mistakenHookFolders.filter((each) =>
      [".", ...present].includes(each.split("/")[0] ?? ""),
    )) {
      const names = unlessUnreadable(() => view.namesIn(join(home, folder))) ?? [];
      for (const name of names.filter((each) => isListed(hookNames, each))) {
        const path = join(home, folder, name);
        const mention = `${folder === "." ? "" : folder}/${name}`;
        const isUsed =
          this.#scripts.has(view.realPath(path)) ||
          [...this.texts.values()].some((text) => text.includes(mention)) ||
          (this.location.kind === "sdkcraft" && definition.includes(installedLayout.hooks));
        if (isUsed || view.typeOf(path) !== "file") continue;
        const hint = `Move it to ${escapeUnprintable(join(folders[0] ?? "", name))}.`;
        this.#neverRuns(path, "it is not in the hooks folder", hint);
      }
    }
  }
}
