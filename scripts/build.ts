/** Builds `dist/`: the library as ES modules and as CommonJS, and the command as one file. */
import { execFile } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { build } from "esbuild";

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

async function compile(...flags: string[]): Promise<void> {
  const running = promisify(execFile)(process.execPath, [
    tsc,
    "-p",
    "tsconfig.build.json",
    ...flags,
  ]);
  running.child.stdout?.pipe(process.stderr);
  await running;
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
  // One CommonJS file starts fastest.
  build({
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
  }),
]);
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
