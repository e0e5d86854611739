/** Builds `dist/`: the library as ES modules and as CommonJS, and the command as one file. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import manifest from "../package.json" with { type: "json" };

const require = createRequire(import.meta.url);
const tsc = require.resolve("typescript/bin/tsc");
const yaml = dirname(require.resolve("yaml/package.json"));

const BUNDLED = ["ignore", "yaml"];
const licences = BUNDLED.map((name) => {
  const folder = dirname(require.resolve(`${name}/package.json`));
  const file = readdirSync(folder).find((each) => each.startsWith("LICENSE")) ?? "LICENSE";
  return `/*! Includes ${name}.\n${readFileSync(join(folder, file), "utf8")}*/`;
});

/** The compiler's report goes to standard error, which leaves `npm pack --json` readable. */
async function compile(...flags: string[]): Promise<void> {
  const child = spawn(process.execPath, [tsc, "-p", "tsconfig.build.json", ...flags], {
    stdio: ["ignore", 2, 2],
  });
  await once(child, "exit");
  if (child.exitCode !== 0) process.exitCode = 1;
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  compile("--outDir", "dist/esm"),
  // The first run checks the types.
  compile(
    "--outDir",
    "dist/cjs",
    "--module",
    "commonjs",
    "--moduleResolution",
    "bundler",
    "--noCheck",
  ),
  // One CommonJS file starts fastest. Loading yaml's seventy files would add a third to that.
  build({
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    bundle: true,
    external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)),
    footer: { js: licences.join("\n") },
    alias: { yaml: join(yaml, "browser/index.js") },
    minifyWhitespace: true,
    lineLimit: 200,
    platform: "node",
    target: "node20",
  }),
]);
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
