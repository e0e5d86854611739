/** Says whether a tunnel plug and a tunnel slot can be connected, and whether Workshop will. */
import {
  foreignVariablePattern,
  loopbackPattern,
  socketVariable,
  userFolderPattern,
} from "../../generated/patterns.js";
import { rules } from "../../generated/rules.js";
import { systemSdk } from "../../generated/tables.js";
import {
  diagnose,
  type Diagnostic,
  isError,
  type Result,
} from "../../runtime/validation/diagnostic.js";
import { show } from "../../runtime/values/text.js";
import { type Endpoint, parseEndpoint } from "./endpoint.js";

export interface TunnelSide {
  /** The SDK that has the plug or slot. `"system"` is the host. */
  readonly sdk: string;
  readonly name: string;
  readonly endpoint?: string | number | undefined;
}

export interface TunnelOptions {
  /** Whether the workshop's `connections` names this pair. */
  readonly listed?: boolean | undefined;
}

export interface TunnelPair extends TunnelOptions {
  readonly plug: TunnelSide;
  readonly slot: TunnelSide;
}

export interface Tunnel {
  /** The plug's endpoint. */
  listen: Endpoint;
  /** The slot's endpoint. */
  connect: Endpoint;
  /** When false, a `tunnel-manual` warning says why the pair needs `workshop connect`. */
  autoConnects: boolean;
}

/** `listed` may stand beside the pair or in the options. An omitted port is taken from the other side. */
export function checkTunnel(
  pair: TunnelPair,
  { listed = pair.listed }: TunnelOptions = {},
): Result<Tunnel> {
  const { plug, slot } = pair;
  const diagnostics: Diagnostic[] = [];
  const isOnHost = plug.sdk === systemSdk.name;
  if (isOnHost === (slot.sdk === systemSdk.name)) {
    diagnostics.push(
      diagnose(rules["tunnel-direction"], [], { value: show(plug.sdk), other: show(slot.sdk) }),
    );
  }
  const listen = readSide("plug", plug, diagnostics);
  const connect = readSide("slot", slot, diagnostics);
  if (listen && connect) diagnostics.push(...join(listen, connect, pair));
  if (listen && isOnHost) diagnostics.push(...checkHostListener(listen));
  if (!listen || !connect || diagnostics.some(isError)) return { ok: false, diagnostics };

  const cause = whyManual({ plug, slot, listed }, listen);
  if (cause !== undefined) diagnostics.push(diagnose(rules["tunnel-manual"], [], { cause }));
  return { ok: true, value: { listen, connect, autoConnects: cause === undefined }, diagnostics };
}

function whyManual({ plug, slot, listed }: TunnelPair, listen: Endpoint): string | undefined {
  if (plug.sdk !== systemSdk.name) {
    return `the plug is in ${show(plug.sdk)}, and only plugs of the system SDK connect by themselves`;
  }
  if (plug.name !== slot.name && !listed) {
    return `the names ${show(plug.name)} and ${show(slot.name)} differ, and connections does not list the pair`;
  }
  if (listen.protocol !== "unix" && !isLoopback(listen.host)) {
    return `the plug listens on ${show(listen.host)}, which is not a loopback address`;
  }
  return undefined;
}

function readSide(
  side: string,
  { endpoint }: TunnelSide,
  diagnostics: Diagnostic[],
): Endpoint | undefined {
  const path = [side, "endpoint"];
  const result = parseEndpoint(endpoint);
  if (!result.ok) {
    diagnostics.push(...result.diagnostics.map((each) => ({ ...each, path })));
  } else if (result.value.protocol === "unix" && foreignVariablePattern.test(result.value.path)) {
    diagnostics.push(diagnose(rules["tunnel-variable"], path, { value: show(endpoint) }));
  } else {
    return result.value;
  }
  return undefined;
}

/** Lends one side's port to the other, and returns what keeps the two from pairing. */
function join(listen: Endpoint, connect: Endpoint, pair: TunnelPair): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  if ((listen.protocol === "udp") !== (connect.protocol === "udp")) {
    const details = { value: listen.protocol, other: connect.protocol };
    diagnostics.push(diagnose(rules["tunnel-protocol"], ["plug", "endpoint"], details));
  }
  for (const [side, own, other] of [
    ["plug", listen, connect],
    ["slot", connect, listen],
  ] as const) {
    if (own.protocol === "unix" || own.port !== undefined) continue;
    if (other.protocol === "unix" || other.port === undefined) {
      const value = `the ${side} ${show(pair[side].name)}`;
      return [
        ...diagnostics,
        diagnose(rules["tunnel-port-missing"], [side, "endpoint"], { value }),
      ];
    }
    own.port = other.port;
  }
  return diagnostics;
}

function checkHostListener(listen: Endpoint): Diagnostic[] {
  const path = ["plug", "endpoint"];
  if (listen.protocol !== "unix") {
    if ((listen.port ?? Infinity) >= systemSdk.lowestPort) return [];
    const details = { value: String(listen.port), limit: String(systemSdk.lowestPort) };
    return [diagnose(rules["tunnel-privileged-port"], path, details)];
  }
  if (listen.path.startsWith("@")) return [];
  const resolved = resolveDots(listen.path);
  if (new RegExp(`^${socketVariable}/[^/]`).test(resolved)) return [];
  const code = userFolderPattern.test(resolved) ? "tunnel-socket-unsure" : "tunnel-socket-location";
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

function isLoopback(host: string): boolean {
  // A URL spells each IPv6 address in one way.
  return loopbackPattern.test(host.includes(":") ? new URL(`http://[${host}]`).hostname : host);
}
