/**
 * Runs a TypeScript program: `node scripts/run.js ENTRY [ARGUMENT...]`.
 *
 * It bundles in memory, which starts over a second sooner than a loader that hooks every import.
 */
import process from "node:process";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [entry] = process.argv.splice(2, 1);

/** A data URL has no folder to find packages from, so each is given by its full address. */
const packages = {
  name: "packages",
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" ? undefined : { path: import.meta.resolve(path), external: true },
    );
  },
};

const { outputFiles } = await build({
  entryPoints: [entry],
  bundle: true,
  write: false,
  format: "esm",
  platform: "node",
  plugins: [packages],
  define: { "import.meta.url": JSON.stringify(pathToFileURL(entry).href) },
  footer: { js: `//# sourceURL=${entry}` },
});
await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
