/** Checks the folders and files of a definition's hooks. */
import { join } from "node:path";
import { specs } from "../../generated/specs.js";
import { hookNames } from "../../generated/tables.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import { didYouMean } from "../../runtime/values/suggest.js";
import { show } from "../../runtime/values/text.js";
import { isListed } from "../../runtime/values/values.js";
import { unlessUnreadable } from "../files/disk.js";
import { type Location, placeBeside } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { diagnosticOf } from "../parse/positions.js";
import { about, type FileDiagnostic } from "./diagnostics.js";

export function checkHooks(view: FileView, location: Location): FileDiagnostic[] {
  const folders = hookFoldersOf(specs[location.kind])
    .map((template) => placeBeside(location, template))
    .filter((folder) => view.typeOf(folder));
  const [first, ...others] = folders;
  return [
    ...others.map((folder) =>
      about(folder, diagnosticOf("rival-hooks", [], { other: show(first) })),
    ),
    ...folders.flatMap((folder) => checkFolder(view, folder)),
  ];
}

function checkFolder(view: FileView, folder: string): FileDiagnostic[] {
  if (view.typeOf(folder) !== "folder") {
    return [about(folder, diagnosticOf("hooks-not-folder", [], { value: show("hooks") }))];
  }
  return (unlessUnreadable(() => view.namesIn(folder)) ?? []).flatMap((name) => {
    const path = join(folder, name);
    const notRun = (cause: string, hint?: string): FileDiagnostic =>
      about(path, diagnosticOf("hook-not-run", [], { value: show(name), cause }, hint));
    if (isListed(hookNames, name)) {
      return view.typeOf(path) === "file"
        ? checkLineEnds(view, path, name)
        : notRun("it is not a regular file");
    }
    // Other files may be helpers, so only a name that is near a hook's is worth a word.
    const stem = name.replace(/\.\w+$/, "");
    const hint = stem.includes("-") || stem.length > 6 ? didYouMean(stem, hookNames) : undefined;
    return hint === undefined ? [] : notRun("no hook has this name", hint);
  });
}

function checkLineEnds(view: FileView, path: string, name: string): FileDiagnostic[] {
  const lines = new TextDecoder().decode(unlessUnreadable(() => view.read(path))).split("\n");
  const line = lines.slice(0, -1).findIndex((each) => each.endsWith("\r")) + 1;
  if (line === 0) return [];
  return [{ ...about(path, diagnosticOf("hook-line-ends", [], { value: show(name) })), line }];
}
