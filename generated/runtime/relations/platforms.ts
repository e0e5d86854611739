// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Rules between an SDKcraft project's bases and platforms. */
import { anyArchitecture, buildBases, buildHosts, buildTargets, develBase } from "../../tables.js";
import type { Details } from "../diagnostic.js";
import type { Fault } from "../shape.js";
import { show } from "../text.js";
import { isList, isListed, isMapping, isSet, type Mapping } from "../values.js";

/** `ARCH` or `BASE:ARCH`, taken apart. */
export interface Machine {
  readonly base: string | undefined;
  readonly architecture: string;
}

export interface PlatformPlan {
  readonly label: string;
  readonly hosts: readonly Machine[];
  readonly target: Machine;
}

/** The platforms that are well formed, with their shorthands expanded. */
export function plansOf(platforms: unknown): PlatformPlan[] {
  if (!isMapping(platforms)) return [];
  return Object.entries(platforms).flatMap(([label, platform]) => {
    const spec = platform === null ? { "build-on": label, "build-for": label } : platform;
    if (!isMapping(spec)) return [];
    const hosts = machinesOf(spec["build-on"], buildHosts);
    const [target, ...more] = machinesOf(spec["build-for"], buildTargets);
    return target && more.length === 0 && hosts.length > 0 ? [{ label, hosts, target }] : [];
  });
}

function machinesOf(value: unknown, known: readonly string[]): Machine[] {
  const machines: Machine[] = [];
  for (const entry of isList(value) ? value : [value]) {
    if (typeof entry !== "string" || !known.includes(entry)) return [];
    const colon = entry.indexOf(":");
    const base = colon < 0 ? undefined : entry.slice(0, colon);
    machines.push({ base, architecture: entry.slice(colon + 1) });
  }
  return machines;
}

function hasOneBase({ hosts, target }: PlatformPlan): boolean {
  return hosts.every((host) => host.base === target.base);
}

function atLabel({ label }: PlatformPlan, details: Details = {}): Fault {
  return { path: [label], details: { value: show(label), ...details }, atKey: true };
}

export function findMixedBases(platforms: Mapping): Fault[] {
  return plansOf(platforms)
    .filter((plan) => !hasOneBase(plan))
    .map((plan) => atLabel(plan));
}

export function findDuplicateTargets(platforms: Mapping): Fault[] {
  const labels = new Map<string, string>();
  return plansOf(platforms).flatMap((plan) => {
    const target = JSON.stringify(plan.target);
    const earlier = labels.get(target);
    if (earlier !== undefined) return [atLabel(plan, { other: show(earlier) })];
    labels.set(target, plan.label);
    return [];
  });
}

export function findAllBesideOthers(platforms: Mapping): Fault[] {
  const plans = plansOf(platforms);
  const portable = plans.find(({ target }) => target.architecture === anyArchitecture);
  const specific = plans.find(({ target }) => target.architecture !== anyArchitecture);
  return portable && specific ? [atLabel(portable, { other: show(specific.label) })] : [];
}

function topLevelBases(project: Mapping): string[] {
  return ["base", "build-base"].filter((key) => isSet(project[key]));
}

export function findBaseConflict(project: Mapping): Fault[] {
  const based = plansOf(project.platforms).find((plan) => hasOneBase(plan) && plan.target.base);
  if (based === undefined) return [];
  const details = { other: show(based.label) };
  return topLevelBases(project).map((key) => ({ path: [key], details, atKey: true }));
}

export function findMissingBases(project: Mapping): Fault[] {
  if (topLevelBases(project).length > 0) return [];
  const plans = plansOf(project.platforms).filter(hasOneBase);
  const faults = plans.filter(({ target }) => !target.base).map((plan) => atLabel(plan));
  // When no platform has a base, the one mistake is the missing key.
  if (faults[0] && faults.length === plans.length) return [{ ...faults[0], path: ["base"] }];
  return faults.map((fault) => ({ ...fault, path: ["platforms", ...fault.path] }));
}

export function findBadBasePair({ base, "build-base": buildBase }: Mapping): Fault[] {
  if (!isSet(base) || buildBase === undefined) return [];
  const [fits, accepted] =
    base === develBase.base
      ? [buildBase === develBase.buildBase, `${develBase.buildBase} or left out`]
      : [buildBase === null || isListed(buildBases, buildBase), "a release that SDKcraft knows"];
  const details = { value: show(buildBase), other: show(base), accepted };
  return fits ? [] : [{ path: ["build-base"], details }];
}
