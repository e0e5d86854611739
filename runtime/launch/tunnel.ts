/** The rules for joining a tunnel plug to a tunnel slot. Paths start with `plug` or `slot`. */
import { diagnose, type Diagnostic } from "../validation/diagnostic.js";
import { show } from "../values/text.js";
import { addressOf, type Endpoint } from "./endpoint.js";
import type { LaunchFacts } from "./facts.js";

export type Side = "plug" | "slot";

export function findForeignVariable(
  side: Side,
  endpoint: Endpoint,
  { patterns, rules }: LaunchFacts,
): Diagnostic[] {
  if (endpoint.protocol !== "unix" || !patterns.foreignVariablePattern.test(endpoint.path)) {
    return [];
  }
  return [diagnose(rules["tunnel-variable"], [side, "endpoint"], { value: show(endpoint.path) })];
}

/** Lends one side's port to the other, and returns what keeps the two from pairing. */
export function join(
  ends: Readonly<Record<Side, Endpoint>>,
  names: Readonly<Record<Side, string>>,
  { rules }: LaunchFacts,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const { plug, slot } = ends;
  if ((plug.protocol === "udp") !== (slot.protocol === "udp")) {
    const details = { value: plug.protocol, other: slot.protocol };
    diagnostics.push(diagnose(rules["tunnel-protocol"], ["plug", "endpoint"], details));
  }
  for (const [side, own, other] of [
    ["plug", plug, slot],
    ["slot", slot, plug],
  ] as const) {
    if (own.protocol === "unix" || own.port !== undefined) continue;
    if (other.protocol === "unix" || other.port === undefined) {
      const value = `the ${side} ${show(names[side])}`;
      return [
        ...diagnostics,
        diagnose(rules["tunnel-port-missing"], [side, "endpoint"], { value }),
      ];
    }
    own.port = other.port;
  }
  return diagnostics;
}

export function checkHostListener(
  listen: Endpoint,
  { tables, patterns, rules }: LaunchFacts,
): Diagnostic[] {
  const { lowestPort } = tables.systemSdk;
  const path = ["plug", "endpoint"];
  if (listen.protocol !== "unix") {
    if ((listen.port ?? Infinity) >= lowestPort) return [];
    const details = { value: String(listen.port), limit: String(lowestPort) };
    return [diagnose(rules["tunnel-privileged-port"], path, details)];
  }
  if (listen.path.startsWith("@")) return [];
  const resolved = resolveDots(listen.path);
  if (new RegExp(`^${patterns.socketVariable}/[^/]`).test(resolved)) return [];
  const code = patterns.userFolderPattern.test(resolved)
    ? "tunnel-socket-unsure"
    : "tunnel-socket-location";
  return [diagnose(rules[code], path, { value: show(listen.path) })];
}

/** A `..` that climbs out of a leading variable takes the variable with it. */
function resolveDots(path: string): string {
  const [first = "", ...rest] = path.split("/");
  const kept = [first];
  for (const segment of rest) {
    if (segment !== "..") kept.push(...(segment === "" || segment === "." ? [] : [segment]));
    else if (kept.length > 1) kept.pop();
    else if (first !== "") return "";
  }
  return kept.join("/");
}

/** Why a plug never connects by itself, whatever the slot. `listen` is unset if it is not known. */
export function whyPlugIsManual(
  sdk: string,
  listen: Endpoint | undefined,
  facts: LaunchFacts,
): string | undefined {
  if (sdk !== facts.tables.systemSdk.name) {
    return `the plug is in ${show(sdk)}, and only plugs of the system SDK connect by themselves`;
  }
  if (listen === undefined || listen.protocol === "unix") return undefined;
  if (facts.patterns.loopbackPattern.test(addressOf(listen, facts))) return undefined;
  return `the plug listens on ${show(listen.host)}, which is not a loopback address`;
}
