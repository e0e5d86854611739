/** Loads the parser of bash on first use. `require` is the one way to do that without waiting. */
import type * as Unbash from "unbash";

function loadParser(): typeof Unbash {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require("#bash") as typeof Unbash;
}

export = loadParser;
