/** `npm run bench` prints the table of docs/performance.md. A pattern after `--` picks measures by name. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { guardRows } from "./guards.js";
import { parseRow, plugRows, sdkRows } from "./scaling.js";
import { serverRows } from "./server.js";
import { bundleRows, compileRow, driftRow, instantiationRow, startRows } from "./tools.js";

const measures = {
  guards: guardRows,
  parse: parseRow,
  plugs: plugRows,
  sdks: sdkRows,
  start: startRows,
  server: serverRows,
  drift: driftRow,
  bundles: bundleRows,
  compile: compileRow,
  instantiations: instantiationRow,
};

async function main(wanted: RegExp) {
  console.log(
    `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown CPU"}\n`,
  );
  console.log("| Work | Figures | Result | At most | Holds |\n| --- | --- | --- | --- | --- |");
  const scratch = mkdtempSync(join(tmpdir(), "workshop-defs-"));
  try {
    for (const [name, measure] of Object.entries(measures)) {
      if (!wanted.test(name)) continue;
      for (const { work, figures, result, target, holds } of [await measure(scratch)].flat()) {
        console.log(`| ${[work, figures, result, target, holds ? "yes" : "**no**"].join(" | ")} |`);
      }
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

await main(new RegExp(process.argv[2] ?? ""));
