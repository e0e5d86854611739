/** Files that look like definitions, and that Workshop passes over. */
import { basename, dirname } from "node:path";
import { specs } from "../../generated/specs.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { unlessUnreadable } from "../files/disk.js";
import { filesAt } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { readDocument } from "../parse/parse.js";
import { diagnosticOf } from "../parse/positions.js";
import { about, type FileDiagnostic } from "./diagnostics.js";
import { isForeign } from "./kind.js";

export function findStrayFiles(view: FileView, root: string): FileDiagnostic[] {
  const { workshop, "in-project": inProject, sdkcraft } = specs;
  const withYml = (templates: readonly string[]): string[] =>
    templates.flatMap((template) => filesAt(view, root, template.replace(/\.yaml$/, ".yml")));
  const misspelt = [
    ...withYml(workshop.locations).filter((path) => mayBeWorkshop(view, path)),
    ...withYml(inProject.locations),
  ];
  const unbuilt = sdkcraft.locations.flatMap((name) =>
    filesAt(view, root, `${dirname(inProject.file)}/${name}`),
  );
  return [
    ...misspelt.map((path) =>
      stray(
        path,
        "its name ends in .yml",
        `Rename it to ${escapeUnprintable(basename(path, ".yml"))}.yaml.`,
      ),
    ),
    ...unbuilt.map((path) =>
      stray(
        path,
        "an in-project SDK is not built",
        `Define the SDK in ${basename(inProject.file)}, and install its software in a hook.`,
      ),
    ),
  ];
}

function mayBeWorkshop(view: FileView, path: string): boolean {
  return !isForeign(
    view,
    path,
    readDocument(
      "workshop",
      unlessUnreadable(() => view.read(path)),
    ).tree,
  );
}

function stray(path: string, cause: string, hint: string): FileDiagnostic {
  return about(path, diagnosticOf("unseen-file", [], { cause }, hint));
}
