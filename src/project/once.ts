/** Keeps what was worked out from a file's bytes for as long as a view hands out those same bytes. */
import { getOrMake } from "../../runtime/values/collections.js";

export function remembering<Args extends unknown[], Result>(
  make: (bytes: Uint8Array, ...args: Args) => Result,
): (bytes: Uint8Array, ...args: Args) => Result {
  const results = new WeakMap<Uint8Array, Map<string, Result>>();
  return (bytes, ...args) =>
    getOrMake(
      getOrMake(results, bytes, () => new Map<string, Result>()),
      JSON.stringify(args),
      () => make(bytes, ...args),
    );
}
