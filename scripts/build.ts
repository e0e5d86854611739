/** Builds `dist/`: the library as ES modules, as CommonJS and as a bundle for Node, and the command. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { build, type Plugin } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { bundle } from "./bundle.js";

const require = createRequire(import.meta.url);
const tsc = require.resolve("typescript/bin/tsc");

/** `check` should not wait for Node to read the other commands, so they stay in files of their own. */
const lazyCommands: Plugin = {
  name: "lazy-commands",
  setup: (esbuild) => {
    esbuild.onResolve({ filter: /^\./ }, ({ kind, path }) => {
      const file = path.endsWith("/server.js") ? "./server.cjs" : `./bundle/${basename(path)}`;
      return kind === "dynamic-import" ? { path: file, external: true } : undefined;
    });
  },
};

/** With the declarations. `npm run typecheck` checks the types, and this only writes them. */
async function compileCommonJs(): Promise<void> {
  // The compiler's report goes to standard error, which leaves `npm pack --json` readable.
  const child = spawn(process.execPath, [tsc, "-p", "tsconfig.build.json"], {
    stdio: ["ignore", 2, 2],
  });
  await once(child, "exit");
  if (child.exitCode !== 0) process.exitCode = 1;
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
  // That file hides the root's `imports`, so the loader gets a path in place of the name.
  const loader = `dist/cjs/${PARSER_LOADER}`;
  writeFileSync(
    loader,
    readFileSync(loader, "utf8").replace('"#bash"', '"../../../../cjs/bash.cjs"'),
  );
}

/** The same modules for bundlers. Their types are the CommonJS ones, so a program that meets both sees one. */
async function compileEsModules(): Promise<void> {
  const modules = readdirSync("dist/cjs", { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".js"),
  );
  const entryPoints = modules.map((path) => path.replace(/js$/, "ts"));
  await build({ entryPoints, outdir: "dist/esm", outbase: ".", target: "es2022", format: "esm" });
  copyFileSync(`dist/cjs/${PARSER_LOADER}`, `dist/esm/${PARSER_LOADER}`);
  for (const entry of ["index", "node"]) {
    writeFileSync(`dist/esm/src/${entry}.d.ts`, `export * from "../../cjs/src/${entry}.js";\n`);
  }
}

const PARSER_LOADER = "src/project/scripts/load-parser.cjs";

// Most tests need only the bundles, which take no compiler.
const onlyBundles = process.argv.includes("--bundles");
rmSync(onlyBundles ? "dist/bundle" : "dist", { recursive: true, force: true });
await Promise.all([
  onlyBundles || compileCommonJs().then(compileEsModules),
  // It is published as an ES module, which CommonJS under Jest cannot load.
  bundle({ entryPoints: ["unbash"], outfile: "dist/cjs/bash.cjs", minify: true }),
  bundle({
    entryPoints: {
      index: "src/index.ts",
      node: "src/node.ts",
      diff: "src/cli/diff.ts",
      explain: "src/cli/explain.ts",
      import: "src/cli/import.ts",
      synth: "src/cli/synth.ts",
    },
    outdir: "dist/bundle",
    format: "esm",
    splitting: true,
    external: Object.keys(manifest.dependencies).filter((name) => name !== "yaml"),
  }),
  bundle({
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    external: ["#bash"],
    plugins: [lazyCommands],
  }),
  bundle({
    entryPoints: ["src/server/server.ts"],
    outfile: "dist/server.cjs",
    external: ["#bash"],
  }),
]);
