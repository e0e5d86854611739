/** `npm run bench` prints the table of docs/performance.md. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { guardRow, parseRow, scalingRows } from "./library.js";
import { bundleRow, compileRow, driftRow, startRow } from "./tools.js";

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown CPU"}\n`,
);
console.log("| Work | Figures | Result | At most | Holds |\n| --- | --- | --- | --- | --- |");

const scratch = mkdtempSync(join(tmpdir(), "workshop-defs-"));
try {
  for (const measure of [
    guardRow,
    parseRow,
    scalingRows,
    startRow,
    driftRow,
    bundleRow,
    compileRow,
  ]) {
    for (const { work, figures, result, target, holds } of [measure(scratch)].flat()) {
      console.log(`| ${[work, figures, result, target, holds ? "yes" : "**no**"].join(" | ")} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true });
}
