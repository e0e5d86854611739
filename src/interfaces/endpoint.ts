/** Takes a tunnel endpoint apart. */
import { socketPattern } from "../../generated/patterns.js";
import { validate } from "../../generated/specs.js";
import { hostAliases, protocols } from "../../generated/tables.js";
import { isError, type Result } from "../../runtime/validation/diagnostic.js";
import { isInteger } from "../../runtime/values/values.js";

export type Endpoint = NetworkEndpoint | SocketEndpoint;

export interface NetworkEndpoint {
  protocol: (typeof protocols)[number];
  /** As written, without brackets. */
  host: string;
  port?: number;
}

export interface SocketEndpoint {
  protocol: "unix";
  /** As written, with its variables. An abstract socket keeps its `@`. */
  path: string;
}

/**
 * Reads an endpoint as Workshop does. An integer is a port, and a missing endpoint is the default.
 * Never throws.
 *
 * @example
 * parseEndpoint("[::1]:53/udp"); // { protocol: "udp", host: "::1", port: 53 }
 */
export function parseEndpoint(endpoint: string | number | undefined): Result<Endpoint> {
  const given = isInteger(endpoint) ? String(endpoint) : endpoint === undefined ? "" : endpoint;
  // The rules for an endpoint are those that it has in a slot.
  const sdk = { name: "any", slots: { any: { interface: "tunnel", endpoint: given } } };
  const diagnostics = validate("in-project", sdk).diagnostics.map((each) => ({
    ...each,
    path: [],
  }));
  if (typeof given !== "string" || diagnostics.some(isError)) return { ok: false, diagnostics };
  return { ok: true, value: split(given), diagnostics };
}

/** The grammar has been checked, so this only finds the seams. */
function split(text: string): Endpoint {
  if (socketPattern.test(text)) return { protocol: "unix", path: text };
  const named = protocols.find((each) => text === each || text.endsWith(`/${each}`));
  const address = named === undefined ? text : text.slice(0, -named.length).replace(/\/$/, "");
  const [host, port] = splitAddress(address);
  return {
    protocol: named ?? protocols[0],
    host: host === "" ? hostAliases[0] : host,
    ...(port !== "" && { port: Number(port) }),
  };
}

function splitAddress(address: string): [host: string, port: string] {
  if (/^\d+$/.test(address)) return ["", address];
  const [host = "", port = "", ...more] = address.split(address.startsWith("[") ? "]:" : ":");
  // Without brackets, all of an IPv6 address is the host.
  return more.length > 0 ? [address, ""] : [host.replace(/[[\]]/g, ""), port];
}
