/** Runs each example's fix, with the library's own code on the modules that were just emitted. */
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { compileFunction } from "node:vm";
import { diffLines } from "diff";
import { build, type Plugin } from "esbuild";
import type { Fix } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import type { Files } from "../files.js";
import type { Example, Model, Rule } from "../model/model.js";
import { allShapes } from "../model/queries.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface FixedExample {
  readonly fix: Fix;
  /** The lines that change, as in a diff. */
  readonly diff: string;
}

/** The signature of `src/fix/example.ts`, which cannot be imported: it needs the generator's output. */
type Run = (
  code: string,
  files: Readonly<Record<string, string>>,
  kind?: string,
) => { fix: Fix; before: string; after: string } | undefined;

export async function fixExamples(
  { rules, kinds }: Model,
  modules: Files,
): Promise<Map<Rule, FixedExample[]>> {
  const hinted = allShapes(kinds).flatMap(({ hints }) =>
    hints.filter(({ fixes }) => fixes).map(({ code }) => code),
  );
  const fixable = rules.filter(({ code, fixes }) => fixes ?? hinted.includes(code));
  const run = fixable.length > 0 ? await load(modules) : undefined;
  const fixed = (code: string, { kind, yaml = "", without, files }: Example): FixedExample[] => {
    const sample = kinds.find(({ id }) => id === kind)?.sample ?? "";
    const result = files
      ? run?.(code, files)
      : run?.(code, { example: withFragment(sample, yaml, without) }, kind);
    return result ? [{ fix: result.fix, diff: changedLines(result.before, result.after) }] : [];
  };
  return new Map(
    fixable.map((rule) => [
      rule,
      [rule.example ?? [], rule.hintExamples]
        .flat()
        .flatMap((example) => fixed(rule.code, example)),
    ]),
  );
}

/** The fragment takes the place of the sample's lines with the same keys. */
export function withFragment(
  sample: string,
  fragment: string,
  without: readonly string[] = [],
): string {
  const keyOf = (line: string): string | undefined => line.split(":")[0];
  const given = [...without, ...fragment.split("\n").map(keyOf)];
  const rest = sample.split("\n").filter((line) => !given.includes(keyOf(line)));
  return `${[fragment.replace(/\n$/, ""), ...rest].join("\n")}\n`;
}

function changedLines(before: string, after: string): string {
  return diffLines(before, after)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value
        .replace(/\n$/, "")
        .split("\n")
        .map((line) => (added ? "+" : "-") + escapeUnprintable(line)),
    )
    .join("\n");
}

/** Unset if the tables lack something that the library imports, which the compiler will name. */
async function load(modules: Files): Promise<Run | undefined> {
  const emitted: Plugin = {
    name: "emitted",
    setup: (esbuild) => {
      esbuild.onResolve({ filter: /^\./ }, ({ resolveDir, path, namespace }) => {
        const name = relative(join(ROOT, "generated"), join(resolveDir, path))
          .replace(/js$/, "ts")
          .replaceAll(sep, "/");
        if (modules.has(name)) return { path: name, namespace: "emitted" };
        // esbuild cannot start from `generated/`, which may not exist.
        return namespace === "emitted" ? { path: join(ROOT, "generated", name) } : undefined;
      });
      esbuild.onLoad({ filter: /./, namespace: "emitted" }, ({ path }) => ({
        contents: modules.get(path) ?? "",
        resolveDir: join(ROOT, "generated", path, ".."),
        loader: "ts",
      }));
    },
  };
  const bundle = await build({
    absWorkingDir: ROOT,
    entryPoints: ["src/fix/example.ts"],
    bundle: true,
    write: false,
    platform: "node",
    external: ["yaml"],
    alias: { "#bash": "unbash" },
    logLevel: "silent",
    plugins: [emitted],
  }).catch(() => undefined);
  const code = bundle?.outputFiles[0]?.text;
  if (code === undefined) return undefined;
  const module: { exports: { fixExample?: Run } } = { exports: {} };
  Reflect.apply(compileFunction(code, ["module", "require"]), undefined, [
    module,
    createRequire(import.meta.url),
  ]);
  return module.exports.fixExample;
}
