/** Loads the builders that a TypeScript config exports. */
import { resolve } from "node:path";
import * as library from "../index.js";
import { statOf } from "./disk.js";
import type { Synthesisable } from "./synth.js";

const DEFAULT_CONFIG = "workshop-defs.config.ts";

/** The config is missing, does not run, or exports something else than builders. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";
}

/** Runs the file, and returns the builder or builders of its default export. */
export async function loadConfig(file: string = DEFAULT_CONFIG): Promise<Synthesisable[]> {
  const path = resolve(file);
  if (!statOf(path)?.isFile()) throw new ConfigError(`${file} is not a file`);
  const { createJiti } = await import("jiti");
  const options = { fsCache: false, moduleCache: false, interopDefault: false };
  // Run through npx, the package is not in the project, so the config gets this copy.
  const isInstalled = createJiti(path, options).esmResolve("workshop-defs", { try: true });
  const virtualModules = isInstalled ? {} : { "workshop-defs": library };

  let exported: unknown;
  try {
    exported = await createJiti(path, { ...options, virtualModules }).import(path, {
      default: true,
    });
  } catch (cause) {
    throw new ConfigError(`${file} failed to load: ${String(cause)}`, { cause });
  }
  const builders: unknown[] = [exported].flat();
  if (builders.every(isBuilder)) return builders;
  throw new ConfigError(
    `${file} must export by default a builder or an array of builders, without calling build()`,
  );
}

function isBuilder(value: unknown): value is Synthesisable {
  return (
    typeof value === "object" &&
    value !== null &&
    "files" in value &&
    typeof value.files === "function"
  );
}
