/** `npm run build:vscode` writes the extension's `.vsix`, to the path given or else to `dist/`. */
import { copyFileSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { bundle, bundleAlone } from "./bundle.js";
import { npm } from "./npm.js";

const FOLDER = "editors/vscode";
const vsix = resolve(process.argv[2] ?? `dist/workshop-defs-${manifest.version}.vsix`);

// The extension has its own dependencies, so that the root's install does without them.
npm(["ci", "--ignore-scripts", "--no-audit", "--no-fund"], FOLDER);
await Promise.all([
  bundleAlone(`${FOLDER}/dist/workshop-defs.cjs`),
  bundle({
    entryPoints: [`${FOLDER}/extension.ts`],
    outfile: `${FOLDER}/dist/extension.cjs`,
    external: ["vscode"],
  }),
]);
copyFileSync("LICENSE", `${FOLDER}/LICENSE`);
mkdirSync(dirname(vsix), { recursive: true });
npm(["run", "package", "--", manifest.version, "--no-update-package-json", "--out", vsix], FOLDER);
