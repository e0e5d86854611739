/** Checks the files around a definition. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { rules } from "../../generated/rules.js";
import { specs } from "../../generated/specs.js";
import { hookNames, kinds } from "../../generated/tables.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import { diagnose, type Diagnostic } from "../../runtime/validation/diagnostic.js";
import { didYouMean } from "../../runtime/values/suggest.js";
import { fill, show } from "../../runtime/values/text.js";
import { isListed, isMapping, isString } from "../../runtime/values/values.js";
import { statOf } from "./disk.js";
import type { Location } from "./locations.js";

export interface FileDiagnostic extends Diagnostic {
  file: string;
}

/** The path of another of the kind's places, for the SDK whose definition is `file`. */
export function besideDefinition(
  file: string,
  { kind, template, name = "" }: Location,
  other: string,
): string {
  const up = template.split("/").map(() => "..");
  return join(file, ...up, fill(other, { [kinds[kind].startsWith]: name }));
}

export function checkFolderName({ kind, name }: Location, data: unknown): Diagnostic[] {
  const key = kinds[kind].startsWith;
  const given = isMapping(data) ? data[key] : undefined;
  if (name === undefined || !isString(given) || given === name) return [];
  return [diagnose(rules["folder-mismatch"], [key], { value: show(given), other: show(name) })];
}

function about(file: string, diagnostic: Diagnostic): FileDiagnostic {
  return { file, ...diagnostic, line: 1, column: 1 };
}

export function checkNeighbours(file: string, location: Location): FileDiagnostic[] {
  const spec = specs[location.kind];
  const beside = (template: string): string => besideDefinition(file, location, template);
  const severity = spec.exclusive ? "error" : "warning";
  const [used, ...ignored] = spec.locations.map(beside).filter((path) => statOf(path)?.isFile());
  // Where the tool refuses both, either file reports it, in the same words.
  const rivals = ignored
    .filter((path) => spec.exclusive ?? path === beside(location.template))
    .map((path) =>
      about(path, { ...diagnose(rules["rival-definition"], [], { other: show(used) }), severity }),
    );
  const [first, ...others] = hookFoldersOf(spec).map(beside).filter(statOf);
  return [
    ...rivals,
    ...others.map((folder) =>
      about(folder, diagnose(rules["rival-hooks"], [], { other: show(first) })),
    ),
    ...[first ?? [], others].flat().flatMap(checkHooks),
  ];
}

function checkHooks(folder: string): FileDiagnostic[] {
  if (!statOf(folder)?.isDirectory()) {
    return [about(folder, diagnose(rules["hooks-not-folder"], [], { value: show("hooks") }))];
  }
  const names = readdirSync(folder).sort();
  return names.flatMap((name) => {
    const path = join(folder, name);
    const notRun = (cause: string, hint?: string): FileDiagnostic =>
      about(path, diagnose(rules["hook-not-run"], [], { value: show(name), cause }, hint));
    if (isListed(hookNames, name)) {
      return statOf(path)?.isFile() ? [] : notRun("it is not a regular file");
    }
    // Other files may be helpers, so only a name that is near a hook's is worth a word.
    const stem = name.replace(/\.\w+$/, "");
    const hint = stem.includes("-") || stem.length > 6 ? didYouMean(stem, hookNames) : undefined;
    return hint === undefined ? [] : notRun("no hook has this name", hint);
  });
}
