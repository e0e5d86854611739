/** Whole processes, and the size of a bundle. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { inProjectSdk, workshop } from "workshop-defs";
import { synth } from "workshop-defs/node";
import { ccache } from "../../examples/ccache.js";
import { go } from "../../examples/go.js";
import { command, inTurns, ratioRow, type Row } from "./measure.js";

const node = process.execPath;
const both = (a: number, b: number) => `${a.toFixed(0)} ms, ${b.toFixed(0)} ms`;

const FIVE_BUILDERS = `import { inProjectSdk, workshop } from "workshop-defs";
const sdk = (name: string, port: number) =>
  inProjectSdk(name).mountPlug("cache", { "workshop-target": \`/\${name}\` }).tunnelSlot("web", { endpoint: String(port) });
const sdks = [sdk("api", 8001), sdk("web", 8002), sdk("db", 8003), sdk("docs", 8004).hook("setup-base", "make")];
export default [workshop("dev").base("ubuntu@24.04").sdks(sdks)];
`;

export function startRows(scratch: string): Row[] {
  const file = join(scratch, "sdk.yaml");
  writeFileSync(file, go.toYaml());
  const dir = join(scratch, "project");
  synth([workshop("dev").base("ubuntu@24.04").sdk(ccache)], { dir });
  const plain = join(scratch, "plain");
  synth([workshop("dev").base("ubuntu@24.04").sdk(inProjectSdk("kit").gpuPlug())], { dir: plain });
  const config = join(scratch, "five.config.ts");
  writeFileSync(config, FIVE_BUILDERS);
  const synthArgs = ["dist/cli.cjs", "synth", config, "--dir", join(scratch, "five-builders")];
  command(node, ...synthArgs)();
  const [
    bare = NaN,
    onFile = NaN,
    onProject = NaN,
    withHook = NaN,
    synthesised = NaN,
    imported = NaN,
  ] = inTurns(25, [
    command(node, "-e", "0"),
    command(node, "dist/cli.cjs", "check", file),
    command(node, "dist/cli.cjs", "check", plain),
    command(node, "dist/cli.cjs", "check", dir),
    command(node, ...synthArgs, "--check"),
    command(node, "--input-type=module", "-e", 'import "workshop-defs"'),
  ]);
  const against = (work: string, time: number, most: number) =>
    ratioRow(`${work} against \`node -e 0\``, both(time, bare), time / bare, most);
  return [
    {
      ...against("`check` on one SDK", onFile, Infinity),
      result: `+${(onFile - bare).toFixed(0)} ms`,
      target: "+100 ms",
      holds: onFile - bare <= 100,
    },
    against("`check` on a workshop with one SDK", onProject, 2),
    against("The same, with a hook,", withHook, 2.5),
    against("`synth --check` on five builders", synthesised, 5),
    against('`import "workshop-defs"`', imported, 2),
  ];
}

export function driftRow(): Row {
  const [ours = NaN, theirs = NaN] = inTurns(7, [
    command("npm", "run", "check"),
    command("node_modules/.bin/json2ts", "-i", "schemas/sdk.schema.json"),
  ]);
  return ratioRow("`npm run check` against `json2ts`", both(ours, theirs), ours / theirs, 15);
}

function bundleRow(name: string, most: number): Row {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from "workshop-defs";`, resolveDir: "." },
    tsconfigRaw: "{}",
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
    work: `A bundle of \`${name}\` alone, gzipped`,
    figures: `${(code.length / 1000).toFixed(1)} kB minified, ${hasYaml ? "with" : "no"} \`yaml\``,
    result: `${size.toFixed(1)} kB`,
    target: `${most} kB`,
    holds: size <= most,
  };
}

export function bundleRows(): Row[] {
  return [bundleRow("isBuiltSdk", 4), bundleRow("inProjectSdk", 35)];
}

/** The arguments that make Node type-check a user's program against the built declarations. */
function compiling(file: string, program: string) {
  const entry = JSON.stringify(join(process.cwd(), "dist/esm/src/index.js"));
  writeFileSync(file, `import { inProjectSdk } from ${entry};\n${program}\n`);
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext".split(" ");
  return ["node_modules/typescript/bin/tsc", ...flags, file];
}

function mountCalls(length: number, owner = 0) {
  return Array.from(
    { length },
    (_, i) => `.mountPlug("p${owner}-${i}", { "workshop-target": "/${owner}/${i}", mode: 0o700 })`,
  ).join("\n");
}

export function compileRow(scratch: string): Row {
  const chain = (length: number) => {
    const program = `inProjectSdk("kit")${mountCalls(length)}.build();`;
    return command(node, ...compiling(join(scratch, `chain-${length}.mts`), program));
  };
  const [long = NaN, short = NaN] = inTurns(7, [chain(100), chain(1)]);
  return ratioRow("`tsc` on 100 chained calls against one", both(long, short), long / short, 1.5);
}

export function instantiationRow(scratch: string): Row {
  const sdks = Array.from(
    { length: 20 },
    (_, i) => `export const sdk${i} = inProjectSdk("sdk-${i}").version("1.${i}").summary("SDK ${i}")
      .gpuPlug()${mountCalls(4, i)}.tunnelSlot("web${i}", { endpoint: "${8000 + i}" })
      .hook("setup-base", "make");`,
  );
  const args = compiling(join(scratch, "twenty.mts"), sdks.join("\n"));
  const report = execFileSync(node, [...args, "--extendedDiagnostics"], { encoding: "utf8" });
  const count = Number(/Instantiations: +(\d+)/.exec(report)?.[1]);
  return {
    work: "Type instantiations for 20 SDKs of nine calls",
    figures: `checked in ${/Check time: +(\S+)s/.exec(report)?.[1] ?? "?"} s`,
    result: count.toLocaleString("en"),
    target: "50,000",
    holds: count < 50_000,
  };
}
