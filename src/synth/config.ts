/** Loads the builders that a TypeScript config exports. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { Jiti } from "jiti";
import { withTracer } from "../../runtime/builder/call-sites.js";
import { isSynthesisable } from "../../runtime/builder/protocol.js";
import { foldersAbove, isWithin, statOf } from "../files/disk.js";
import { repositoryOf } from "../files/ignored.js";
import { ConfigError } from "./errors.js";
import type { Synthesisable } from "./output.js";
import { traceCall, userLineOf } from "./stack.js";
import { configs } from "./synth.js";

export const DEFAULT_CONFIG = "workshop-defs.config.ts";

/** The nearest folder that has the default config, looking no higher than the root of a repository. */
export function findConfigFolder(): string | undefined {
  const top = repositoryOf(".");
  return foldersAbove(".").find(
    (folder) => isWithin(top ?? folder, folder) && statOf(join(folder, DEFAULT_CONFIG)),
  );
}

/** This copy of the package, by the names that a config may import. */
type Entries = Readonly<Record<string, object>>;

export async function runConfig(
  file: string = DEFAULT_CONFIG,
  entries: Entries,
): Promise<Synthesisable[]> {
  const path = resolve(file);
  if (!statOf(path)?.isFile()) throw new ConfigError(`${file} is not a file`);
  requireUtf8(path);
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
  if (!builders.every(isSynthesisable)) {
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
  const plain = createJiti(path, options);
  const isInstalled = plain.esmResolve("workshop-defs", { try: true });
  return createJiti(path, {
    ...options,
    virtualModules: isInstalled ? {} : entries,
    transform(module) {
      if (module.filename !== undefined && /[\0\uFFFD]/.test(module.source)) {
        requireUtf8(module.filename);
      }
      return plain.options.transform?.(module) ?? { code: module.source };
    },
  });
}

/** Node reads every module as UTF-8, and would put U+FFFD in the place of any other letter. */
function requireUtf8(path: string): void {
  const bytes = readFileSync(path);
  const isWide = bytes.subarray(0, 4).includes(0);
  if (isUtf8(bytes) && !isWide) return;
  const cause = isWide ? "is in UTF-16" : "is not valid UTF-8, and may be in Windows-1252";
  throw new ConfigError(`${relative(".", path)} ${cause}. Save it as UTF-8.`);
}

/** In jest's CommonJS sandbox `import()` fails, so there the config is required. */
async function run(jiti: Jiti, path: string): Promise<unknown> {
  const canImport = await jiti.import("node:path").then(Boolean, () => false);
  if (canImport) return jiti.import(path, { default: true });
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- The only way without `import()`.
  const exports: unknown = jiti(path);
  return typeof exports === "object" && exports && "default" in exports ? exports.default : exports;
}
