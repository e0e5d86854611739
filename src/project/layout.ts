/** Checks the files around a definition. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { rules } from "../../generated/rules.js";
import { specs } from "../../generated/specs.js";
import { hookNames } from "../../generated/tables.js";
import { nameIn } from "../../runtime/builder/finish.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import { diagnose, type Diagnostic } from "../../runtime/validation/diagnostic.js";
import { didYouMean } from "../../runtime/values/suggest.js";
import { show } from "../../runtime/values/text.js";
import { isListed } from "../../runtime/values/values.js";
import { readUpToLimit, statOf, unlessUnreadable } from "../files/disk.js";
import { type Location, placeBeside } from "../files/locations.js";
import { alternativePlacesOf } from "../files/alternatives.js";

export interface FileDiagnostic extends Diagnostic {
  file: string;
}

/** For a mistake that is in no line of the file. */
export function about(file: string, diagnostic: Diagnostic): FileDiagnostic {
  return { file, ...diagnostic, line: 1, column: 1 };
}

export function checkName({ kind, name }: Location, data: unknown): Diagnostic[] {
  const given = nameIn(specs[kind], data);
  if (name === undefined || given === undefined || given === name) return [];
  const rule = rules[kind === "workshop" ? "file-name-mismatch" : "folder-mismatch"];
  return [diagnose(rule, [specs[kind].startsWith], { value: show(given), other: show(name) })];
}

export function checkNeighbours(location: Location): FileDiagnostic[] {
  const [first, ...others] = hookFoldersOf(specs[location.kind])
    .map((template) => placeBeside(location, template))
    .filter(statOf);
  return [
    ...checkRivals(location),
    ...others.map((folder) =>
      about(folder, diagnose(rules["rival-hooks"], [], { other: show(first) })),
    ),
    ...[first ?? [], others].flat().flatMap(checkHooks),
  ];
}

/** Where the tool refuses to have both, each file reports the pair in the same words. */
function checkRivals(location: Location): FileDiagnostic[] {
  const { kind, template } = location;
  const { exclusive } = specs[kind];
  const own = placeBeside(location, template);
  const present = alternativePlacesOf(location).filter((path) => statOf(path)?.isFile());
  // Of a project's workshops, the one at its root counts as the first.
  const [used, ...rivals] = kind === "workshop" ? present.reverse() : present;
  const rule = rules[kind === "workshop" ? "rival-workshop" : "rival-definition"];
  const severity = exclusive ? "error" : "warning";
  return rivals
    .filter((path) => path === own || (exclusive && used === own))
    .map((path) => about(path, diagnose({ ...rule, severity }, [], { other: show(used) })));
}

function checkHooks(folder: string): FileDiagnostic[] {
  if (!statOf(folder)?.isDirectory()) {
    return [about(folder, diagnose(rules["hooks-not-folder"], [], { value: show("hooks") }))];
  }
  const names = unlessUnreadable(() => readdirSync(folder).sort()) ?? [];
  return names.flatMap((name) => {
    const path = join(folder, name);
    const notRun = (cause: string, hint?: string): FileDiagnostic =>
      about(path, diagnose(rules["hook-not-run"], [], { value: show(name), cause }, hint));
    if (isListed(hookNames, name)) {
      return statOf(path)?.isFile()
        ? checkLineEnds(path, name)
        : notRun("it is not a regular file");
    }
    // Other files may be helpers, so only a name that is near a hook's is worth a word.
    const stem = name.replace(/\.\w+$/, "");
    const hint = stem.includes("-") || stem.length > 6 ? didYouMean(stem, hookNames) : undefined;
    return hint === undefined ? [] : notRun("no hook has this name", hint);
  });
}

function checkLineEnds(path: string, name: string): FileDiagnostic[] {
  const lines = new TextDecoder().decode(unlessUnreadable(() => readUpToLimit(path))).split("\n");
  const line = lines.slice(0, -1).findIndex((each) => each.endsWith("\r")) + 1;
  if (line === 0) return [];
  return [{ ...about(path, diagnose(rules["hook-line-ends"], [], { value: show(name) })), line }];
}
