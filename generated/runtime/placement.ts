// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Where a builder's files go. */
import { kinds } from "../tables.js";
import type { Kind } from "../types.js";
import { diagnose, type Diagnostic } from "./diagnostic.js";
import { fill, listOf, show } from "./text.js";
import { isString } from "./values.js";

export interface PlaceOptions {
  /** Chooses the folder of the hooks, where more than one works: `"hooks"` or `"sdk/hooks"`. */
  readonly hooks?: string | undefined;
}

export interface Placement {
  /** The folder that the kind's locations start from: empty, or with a final slash. */
  readonly root: string;
  readonly file: string;
  readonly hooksFolder: string | undefined;
}

/** The folders that a kind's hooks may be in, the default first. */
export function hookFoldersOf(kind: Kind): readonly string[] {
  const { hooks } = kinds[kind];
  if (!("folder" in hooks)) return [];
  return "otherFolders" in hooks ? [hooks.folder, ...hooks.otherFolders] : [hooks.folder];
}

/** What the `hooks` option calls a folder: its path within the SDK's own folder. */
export function hooksOptionOf(template: string): string {
  return template.slice(template.indexOf("}/") + 1).replace(/^\//, "");
}

/** Every ending that the path of a definition may have. */
export function endingsOf(kind: Kind): string[] {
  const facts = kinds[kind];
  const fallbacks = "fallbacks" in facts ? facts.fallbacks : [];
  return [...new Set([...facts.locations, facts.file, ...fallbacks])];
}

export function isPlainRelativePath(path: string): boolean {
  return path.split("/").every((segment) => !/^\.{0,2}$|[\\:\0]/.test(segment));
}

/** `given` is what `at()` was told, if it was called. */
export function placeFiles(
  kind: Kind,
  name: string,
  given: { readonly value: unknown; readonly hooks: unknown } | undefined,
): Placement | Diagnostic {
  const named = (template: string): string => fill(template, { [kinds[kind].startsWith]: name });
  const { value: path, hooks } = given ?? { value: named(kinds[kind].file) };
  const file = isString(path) ? path.replace(/^\.\//, "") : "";
  const endings = endingsOf(kind).map(named);
  const ending = endings.find((each) => `/${file}`.endsWith(`/${each}`));
  if (ending === undefined || !isPlainRelativePath(file)) {
    const accepted = `relative, free of . and .., and end in ${listOf(endings.map(show))}`;
    return diagnose("unknown-value", [], { key: "the path of at()", accepted, value: show(path) });
  }

  const folders = hookFoldersOf(kind);
  const folder = folders.find((each) => hooks === undefined || hooks === hooksOptionOf(each));
  if (folder === undefined && hooks !== undefined) {
    const accepted = listOf([...folders.map(hooksOptionOf).map(show), "left out"]);
    return diagnose("unknown-value", [], {
      key: "the hooks of at()",
      accepted,
      value: show(hooks),
    });
  }
  const root = file.slice(0, -ending.length);
  return { root, file, hooksFolder: folder && root + named(folder) };
}
