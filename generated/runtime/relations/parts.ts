// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Rules between the parts of an SDKcraft project. */
import { adoptableFields, olderBuildBases, selfContained } from "../../tables.js";
import type { Fault } from "../shape.js";
import { didYouMean } from "../suggest.js";
import { listOf, shorten, show } from "../text.js";
import { isList, isListed, isMapping, isSet, isString, type Mapping } from "../values.js";

function listAt(part: unknown, key: string): readonly unknown[] {
  return isMapping(part) && isList(part[key]) ? part[key] : [];
}

function unknownPart(name: string, path: Fault["path"], names: readonly string[]): Fault {
  return { path, details: { value: show(name) }, hint: didYouMean(name, names) };
}

export function findUnknownPredecessors(parts: Mapping): Fault[] {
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
export function findCycles(parts: Mapping): Fault[] {
  const faults: Fault[] = [];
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
        faults.push({ path: [other, "after"], details: { cause }, atKey: true });
      }
    }
  }
  return faults;
}

export function findUnsupportedAttributes(parts: Mapping): Fault[] {
  const { attribute, plugins } = selfContained;
  const details = { value: show(attribute), accepted: listOf(plugins) };
  return Object.entries(parts).flatMap(([name, part]) => {
    const index = listAt(part, "build-attributes").indexOf(attribute);
    if (index < 0 || !isMapping(part) || isListed(plugins, part.plugin)) return [];
    return [{ path: [name, "build-attributes", index], details }];
  });
}

export function findSlashedPartNames(project: Mapping): Fault[] {
  const { parts, base, "build-base": buildBase } = project;
  if (!isMapping(parts) || isListed(olderBuildBases, buildBase ?? base)) return [];
  return Object.keys(parts)
    .filter((name) => name.includes("/"))
    .map((name) => ({ path: ["parts", name], details: { value: show(name) }, atKey: true }));
}

function findUnknownAdoptee({ parts, "adopt-info": name }: Mapping): Fault[] {
  const names = isMapping(parts) ? Object.keys(parts) : [];
  if (!isString(name) || name === "" || names.includes(name)) return [];
  return [unknownPart(name, ["adopt-info"], names)];
}

function leavesAnythingToAdopt(project: Mapping): boolean {
  return adoptableFields.some((key) => !isSet(project[key]));
}

export function findNothingToAdoptFrom(project: Mapping): Fault[] {
  return leavesAnythingToAdopt(project) ? findUnknownAdoptee(project) : [];
}

export function findIdleAdoption(project: Mapping): Fault[] {
  return leavesAnythingToAdopt(project) ? [] : findUnknownAdoptee(project);
}
