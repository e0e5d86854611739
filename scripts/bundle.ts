/** How the library and the command are bundled. */
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions } from "esbuild";

/** The notice of each package whose code is in the bundle. */
function licencesOf(inputs: readonly string[]): string {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return Array.from(folders, (folder) => {
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each)) ?? "LICENSE";
    return `/*! Includes ${folder.replace(/^.*node_modules\//, "")}.\n${readFileSync(join(folder, file), "utf8")}*/\n`;
  }).join("");
}

/** Node starts fastest with few files. Loading yaml's seventy would add half of its own start. */
export async function bundle(options: BuildOptions): Promise<void> {
  const inlinesBash = !options.external?.includes("#bash");
  const { metafile } = await build({
    bundle: true,
    alias: {
      yaml: "./node_modules/yaml/browser/index.js",
      ...(inlinesBash && { "#bash": "unbash" }),
    },
    loader: { ".md": "text" },
    minifyWhitespace: true,
    lineLimit: 200,
    platform: "node",
    target: "node20",
    ...options,
    metafile: true,
  });
  for (const [path, { inputs }] of Object.entries(metafile.outputs)) {
    appendFileSync(path, licencesOf(Object.keys(inputs)));
  }
}

/** The command in one file that needs nothing but Node. It lacks what runs a user's TypeScript. */
export async function bundleAlone(outfile: string): Promise<void> {
  await bundle({
    entryPoints: ["src/cli/main.ts"],
    outfile,
    plugins: [
      {
        name: "without-configs",
        setup: (esbuild) => {
          esbuild.onResolve({ filter: /^\.\/(?:synth|import)\.js$/ }, ({ kind, resolveDir }) =>
            kind === "dynamic-import" ? { path: join(resolveDir, "not-included.ts") } : undefined,
          );
        },
      },
    ],
  });
}
