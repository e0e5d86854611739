/** `npm run generate` and `npm run check`. */
import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { escapeUnprintable } from "../templates/runtime/text.js";
import { API_FILE } from "./emit/index.js";
import { readFolder } from "./files.js";
import { generate } from "./generate.js";
import { COMMAND } from "./output/banner.js";
import { describeDrift, findDrift } from "./output/drift.js";
import { summarise } from "./output/summary.js";
import { mend, requireOwnFolder } from "./output/write.js";
import { GeneratorError } from "./problems.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const USAGE = `Usage: ${COMMAND} -- [--schemas DIR] [--out DIR], or npm run check with the same`;

export interface Outcome {
  /** 0 fine, 1 drift or bad input, 2 wrong use or an unreadable file. */
  readonly exitCode: number;
  readonly lines: readonly string[];
}

export async function run(args: string[]): Promise<Outcome> {
  try {
    const { values } = parseArgs({
      args,
      options: { check: { type: "boolean" }, schemas: { type: "string" }, out: { type: "string" } },
    });
    return await runWith(values);
  } catch (error) {
    if (error instanceof GeneratorError) {
      const problems = error.problems.map((problem) =>
        problem.split("\n").map(escapeUnprintable).join("\n  "),
      );
      return { exitCode: 1, lines: [...problems, "Generation stopped, and nothing was written."] };
    }
    // Node's own errors, about arguments and files, carry a code.
    if (hasErrorCode(error)) return { exitCode: 2, lines: [error.message, USAGE] };
    throw error;
  }
}

function hasErrorCode(error: unknown): error is Error {
  return typeof error === "object" && error !== null && "code" in error && "message" in error;
}

interface Flags {
  readonly check?: boolean | undefined;
  readonly schemas?: string | undefined;
  readonly out?: string | undefined;
}

async function runWith({ check, schemas, out }: Flags): Promise<Outcome> {
  const inputs = readFolder(realpathSync(schemas ?? join(ROOT, "schemas")));
  const given = resolve(out ?? join(ROOT, "generated"));
  const folder = existsSync(given) ? realpathSync(given) : given;
  const present = readFolder(folder);
  const { files, removable } = await generate(inputs, readFolder(join(ROOT, "templates")), present);
  const drift = findDrift(present, files);
  const name = out ?? "generated/";
  const notes =
    removable.length > 0
      ? ["Amendments that can now be removed:", ...removable.map((each) => `  ${each}`)]
      : [];

  if (drift.length === 0) return { exitCode: 0, lines: [`${name} is up to date.`, ...notes] };
  if (check) {
    const flags = Object.entries({ schemas, out }).flatMap(([flag, value]) =>
      value === undefined
        ? []
        : [`--${flag}`, /^[\w./-]+$/.test(value) ? value : JSON.stringify(value)],
    );
    const remedy = [COMMAND, ...(flags.length > 0 ? ["--", ...flags] : [])].join(" ");
    const verdict = `${name} has drifted in ${String(drift.length)} of its files. To mend it, run: ${remedy}`;
    return { exitCode: 1, lines: [...drift.map((each) => `${describeDrift(each)}\n`), verdict] };
  }

  requireOwnFolder(folder, present);
  mend(folder, drift);
  const before = present.get(API_FILE);
  const written = drift.filter(({ status }) => status !== "extra");
  return {
    exitCode: 0,
    lines: [
      `Wrote ${String(written.length)} of the ${String(files.size)} files in ${name}`,
      ...drift
        .filter(({ status }) => status === "extra")
        .map(({ path }) => `Deleted the extra file ${path}`),
      ...(before === undefined ? [] : summarise(before, files.get(API_FILE) ?? "")),
      ...notes,
    ],
  };
}
