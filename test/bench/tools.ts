/** Whole processes, and the size of a bundle. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { go } from "../../examples/go.js";
import { command, inTurns, ratioRow, type Row } from "./measure.js";

const node = process.execPath;
const both = (a: number, b: number) => `${a.toFixed(0)} ms, ${b.toFixed(0)} ms`;

export function startRow(scratch: string): Row {
  const file = join(scratch, "sdk.yaml");
  writeFileSync(file, go.toYaml());
  const [ours = NaN, bare = NaN] = inTurns(15, [
    command(node, "dist/cli.cjs", "check", file),
    command(node, "-e", "0"),
  ]);
  const result = `+${(ours - bare).toFixed(0)} ms`;
  const work = "`workshop-defs check` against `node -e 0`";
  return { work, figures: both(ours, bare), result, target: "+100 ms", holds: ours - bare <= 100 };
}

export function driftRow(): Row {
  const [ours = NaN, theirs = NaN] = inTurns(7, [
    command("npm", "run", "check"),
    command("node_modules/.bin/json2ts", "-i", "schemas/sdk.schema.json"),
  ]);
  return ratioRow("`npm run check` against `json2ts`", both(ours, theirs), ours / theirs, 5);
}

export function bundleRow(): Row {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: 'export { isBuiltSdk } from "./dist/esm/src/index.js";', resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
  });
  const code = outputFiles[0]?.contents ?? new Uint8Array();
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const hasYaml = inputs.some((path) => path.includes("node_modules/yaml"));
  const size = gzipSync(code).length / 1000;
  return {
    work: "A bundle of `isBuiltSdk` alone, gzipped",
    figures: `${(code.length / 1000).toFixed(1)} kB minified, ${hasYaml ? "with" : "no"} \`yaml\``,
    result: `${size.toFixed(1)} kB`,
    target: "4 kB",
    holds: size <= 4 && !hasYaml,
  };
}

export function compileRow(scratch: string): Row {
  const chain = (length: number) => {
    const file = join(scratch, `chain-${length}.mts`);
    const calls = Array.from(
      { length },
      (_, i) => `.mountPlug("plug-${i}", { "workshop-target": "/srv/${i}", mode: 0o700 })`,
    );
    const entry = JSON.stringify(join(process.cwd(), "dist/esm/src/index.js"));
    writeFileSync(
      file,
      `import { inProjectSdk } from ${entry};\ninProjectSdk("kit")${calls.join("\n")}.build();\n`,
    );
    const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext".split(" ");
    return command(node, "node_modules/typescript/bin/tsc", ...flags, file);
  };
  const [long = NaN, short = NaN] = inTurns(7, [chain(100), chain(1)]);
  return ratioRow("`tsc` on 100 chained calls against one", both(long, short), long / short, 1.5);
}
