/** Rules between the parts of an SDKcraft project. */
import type { Violation } from "../validation/shape.js";
import { didYouMean } from "../values/suggest.js";
import { listOf, shorten, show } from "../values/text.js";
import { isList, isListed, isMapping, isSet, isString, type Mapping } from "../values/values.js";

interface PartTables {
  readonly adoptableFields: readonly string[];
  readonly olderBuildBases: readonly string[];
  readonly selfContained: { readonly attribute: string; readonly plugins: readonly string[] };
}

function listAt(part: unknown, key: string): readonly unknown[] {
  return isMapping(part) && isList(part[key]) ? part[key] : [];
}

function unknownPart(name: string, path: Violation["path"], names: readonly string[]): Violation {
  return { path, details: { value: show(name) }, hint: didYouMean(name, names) };
}

export function findUnknownPredecessors(parts: Mapping): Violation[] {
  const names = Object.keys(parts);
  return names.flatMap((name) =>
    listAt(parts[name], "after").flatMap((other, index) =>
      isString(other) && !Object.hasOwn(parts, other)
        ? [unknownPart(other, [name, "after", index], names)]
        : [],
    ),
  );
}

const LONGEST_CYCLE_SHOWN = 8;

/** A depth-first search with its own stack, since a chain of parts may be long. */
export function findCycles(parts: Mapping): Violation[] {
  const violations: Violation[] = [];
  const done = new Set<string>();
  const trail: { name: string; next: number }[] = [];
  const depths = new Map<string, number>();
  const enter = (name: string): void => {
    if (done.has(name) || !Object.hasOwn(parts, name)) return;
    depths.set(name, trail.push({ name, next: 0 }) - 1);
  };
  for (const start of Object.keys(parts)) {
    enter(start);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const other = listAt(parts[top.name], "after")[top.next++];
      const depth = isString(other) ? depths.get(other) : undefined;
      if (!isString(other)) {
        done.add(top.name);
        depths.delete(top.name);
        trail.pop();
      } else if (depth === undefined) {
        enter(other);
      } else {
        const circle = trail.slice(depth, depth + LONGEST_CYCLE_SHOWN).map(({ name }) => name);
        const cause = shorten([...circle, other].map(show).join(" after "), 200);
        violations.push({ path: [other, "after"], details: { cause }, atKey: true });
      }
    }
  }
  return violations;
}

export function findUnsupportedAttributes(
  parts: Mapping,
  { selfContained }: PartTables,
): Violation[] {
  const { attribute, plugins } = selfContained;
  const details = { value: show(attribute), accepted: listOf(plugins) };
  return Object.entries(parts).flatMap(([name, part]) => {
    const index = listAt(part, "build-attributes").indexOf(attribute);
    if (index < 0 || !isMapping(part) || isListed(plugins, part.plugin)) return [];
    return [{ path: [name, "build-attributes", index], details }];
  });
}

export function findSlashedPartNames(
  project: Mapping,
  { olderBuildBases }: PartTables,
): Violation[] {
  const { parts, base, "build-base": buildBase } = project;
  if (!isMapping(parts) || isListed(olderBuildBases, buildBase ?? base)) return [];
  return Object.keys(parts)
    .filter((name) => name.includes("/"))
    .map((name) => ({ path: ["parts", name], details: { value: show(name) }, atKey: true }));
}

function findUnknownAdoptee({ parts, "adopt-info": name }: Mapping): Violation[] {
  const names = isMapping(parts) ? Object.keys(parts) : [];
  if (!isString(name) || name === "" || names.includes(name)) return [];
  return [unknownPart(name, ["adopt-info"], names)];
}

function leavesAnythingToAdopt(project: Mapping, { adoptableFields }: PartTables): boolean {
  return adoptableFields.some((key) => !isSet(project[key]));
}

export function findNothingToAdoptFrom(project: Mapping, tables: PartTables): Violation[] {
  return leavesAnythingToAdopt(project, tables) ? findUnknownAdoptee(project) : [];
}

export function findIdleAdoption(project: Mapping, tables: PartTables): Violation[] {
  return leavesAnythingToAdopt(project, tables) ? [] : findUnknownAdoptee(project);
}
