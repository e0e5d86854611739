/** Files that look like definitions, and that Workshop passes over. */
import { basename, dirname } from "node:path";
import { rules } from "../../generated/rules.js";
import { specs } from "../../generated/specs.js";
import { diagnose } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { isForeign, topLevelOf } from "./kind.js";
import { readUpToLimit, unlessUnreadable } from "../files/disk.js";
import { about, type FileDiagnostic } from "./layout.js";
import { filesAt } from "../files/locations.js";

export function findUnseenFiles(root: string): FileDiagnostic[] {
  const { workshop, "in-project": inProject, sdkcraft } = specs;
  const withYml = (templates: readonly string[]): string[] =>
    templates.flatMap((template) => filesAt(root, template.replace(/\.yaml$/, ".yml")));
  const misspelt = [
    ...withYml(workshop.locations).filter(mayBeWorkshop),
    ...withYml(inProject.locations),
  ];
  const unbuilt = sdkcraft.locations.flatMap((name) =>
    filesAt(root, `${dirname(inProject.file)}/${name}`),
  );
  return [
    ...misspelt.map((path) =>
      unseen(
        path,
        "its name ends in .yml",
        `Rename it to ${escapeUnprintable(basename(path, ".yml"))}.yaml.`,
      ),
    ),
    ...unbuilt.map((path) =>
      unseen(
        path,
        "an in-project SDK is not built",
        `Define the SDK in ${basename(inProject.file)}, and install its software in a hook.`,
      ),
    ),
  ];
}

function mayBeWorkshop(path: string): boolean {
  return !isForeign([...topLevelOf(unlessUnreadable(() => readUpToLimit(path))).keys()]);
}

function unseen(path: string, cause: string, hint: string): FileDiagnostic {
  return about(path, diagnose(rules["unseen-file"], [], { cause }, hint));
}
