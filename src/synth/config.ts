/** Loads the builders that a TypeScript config exports. */
import { resolve } from "node:path";
import type { Jiti } from "jiti";
import { withTracer } from "../../runtime/builder/call-sites.js";
import { statOf } from "../files/disk.js";
import { traceCall, userLineOf } from "./stack.js";
import { configs, type Synthesisable } from "./synth.js";

const DEFAULT_CONFIG = "workshop-defs.config.ts";

/** The config is missing, does not run, or exports something else than builders. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";
}

/** This copy of the package, by the names that a config may import. */
type Entries = Readonly<Record<string, object>>;

export async function runConfig(
  file: string = DEFAULT_CONFIG,
  entries: Entries,
): Promise<Synthesisable[]> {
  const path = resolve(file);
  if (!statOf(path)?.isFile()) throw new ConfigError(`${file} is not a file`);
  let exported: unknown;
  try {
    const jiti = await loaderFor(path, entries);
    exported = await withTracer(traceCall, () => run(jiti, path));
  } catch (cause) {
    const line = userLineOf(cause);
    const place = line === undefined ? "" : `${line}: `;
    throw new ConfigError(`${file} failed to load: ${place}${String(cause)}`, { cause });
  }
  const builders: unknown[] = [exported].flat();
  if (!builders.every(isBuilder)) {
    throw new ConfigError(
      `${file} must export by default a builder or an array of builders, without calling build()`,
    );
  }
  for (const each of [builders, ...builders]) configs.set(each, path);
  return builders;
}

async function loaderFor(path: string, entries: Entries): Promise<Jiti> {
  const { createJiti } = await import("jiti");
  const options = {
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
    tsconfigPaths: true,
  };
  // Run through npx, the package is not in the project, so the config gets this copy.
  const isInstalled = createJiti(path, options).esmResolve("workshop-defs", { try: true });

  return createJiti(path, { ...options, virtualModules: isInstalled ? {} : entries });
}

/** In jest's CommonJS sandbox `import()` fails, so there the config is required. */
async function run(jiti: Jiti, path: string): Promise<unknown> {
  const canImport = await jiti.import("node:path").then(Boolean, () => false);
  if (canImport) return jiti.import(path, { default: true });
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- The only way without `import()`.
  const exports: unknown = jiti(path);
  return typeof exports === "object" && exports && "default" in exports ? exports.default : exports;
}

function isBuilder(value: unknown): value is Synthesisable {
  return (
    typeof value === "object" &&
    value !== null &&
    "files" in value &&
    typeof value.files === "function"
  );
}
