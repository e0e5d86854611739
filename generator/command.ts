/** `npm run generate` and `npm run check`. */
import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { escapeUnprintable } from "../runtime/values/text.js";
import { Skeletons } from "./emit/skeleton.js";
import { SURFACE_FILE } from "./emit/surface.js";
import { emitTableReadme } from "./emit/table-docs.js";
import { GeneratorError } from "./errors.js";
import { type Files, readFolder } from "./files.js";
import { generate } from "./generate.js";
import type { Model } from "./model/model.js";
import { COMMAND } from "./output/banner.js";
import { describeDrift, type Drift, findDrift } from "./output/drift.js";
import { formatAll } from "./output/format.js";
import { relocate } from "./output/relocate.js";
import { summarise } from "./output/summary.js";
import { applyDrift, requireOwnFolder } from "./output/write.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const USAGE = `Usage: ${COMMAND} -- [--schemas DIR] [--out DIR], or npm run check with the same`;

export interface Outcome {
  /** 0 fine, 1 drift or bad input, 2 wrong use or an unreadable file. */
  readonly exitCode: number;
  readonly lines: readonly string[];
}

/** Tests pass a `generate` that remembers its results. */
export async function run(args: string[], generateFrom = generate): Promise<Outcome> {
  try {
    const { values } = parseArgs({
      args,
      options: { check: { type: "boolean" }, schemas: { type: "string" }, out: { type: "string" } },
    });
    return await runWith(values, generateFrom);
  } catch (error) {
    if (error instanceof GeneratorError) {
      const errors = error.messages.map((message) =>
        message.split("\n").map(escapeUnprintable).join("\n  "),
      );
      return { exitCode: 1, lines: [...errors, "Generation stopped, and nothing was written."] };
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

async function runWith(flags: Flags, generateFrom: typeof generate): Promise<Outcome> {
  const { check, schemas, out } = flags;
  const inputs = readFolder(realpathSync(schemas ?? join(ROOT, "schemas")));
  const given = resolve(out ?? join(ROOT, "generated"));
  const folder = existsSync(given) ? realpathSync(given) : given;
  const present = readFolder(folder);
  const skeletons = new Skeletons(readFolder(join(ROOT, "templates")));
  const { files: inPlace, model } = await generateFrom(inputs, skeletons);
  const files = relocate(inPlace, folder, join(ROOT, "runtime"));
  // A copy of the committed output is up to date too.
  const isCopy = ({ path, found }: Drift): boolean =>
    found !== undefined && found === inPlace.get(path);
  const drift = findDrift(present, files).filter((each) => !(check && isCopy(each)));
  const readme = (schemas ?? out) === undefined ? await readmeDrift(inputs, skeletons) : [];
  const stale = [...drift, ...readme];

  const name = out ?? "generated/";
  const notes = notesOn(model);
  if (stale.length === 0) return { exitCode: 0, lines: [`${name} is up to date.`, ...notes] };
  const before = present.get(SURFACE_FILE);
  const summary = before === undefined ? [] : summarise(before, files.get(SURFACE_FILE) ?? "");
  if (check) {
    const diffs = stale.map((each) => `${describeDrift(each)}\n`);
    const verdict = `${name} has drifted in ${String(stale.length)} of its files. To update it, run: ${remedyFor(flags)}`;
    return { exitCode: 1, lines: [...summary, ...notes, "", ...diffs, verdict] };
  }

  requireOwnFolder(folder, present);
  applyDrift(folder, drift);
  for (const { path, wanted = "" } of readme) writeFileSync(join(folder, path), wanted);
  const extra = drift.filter(({ status }) => status === "extra");
  return {
    exitCode: 0,
    lines: [
      `Wrote ${String(drift.length - extra.length)} of the ${String(files.size)} files in ${name}`,
      ...extra.map(({ path }) => `Deleted the extra file ${path}`),
      ...summary,
      ...notes,
    ],
  };
}

function notesOn({ removable, notes }: Model): string[] {
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [heading, ...lines.map((line) => `  ${escapeUnprintable(line)}`)] : [];
  return [
    ...section("Amendments that can now be removed:", removable),
    ...section("Notes:", notes),
  ];
}

function remedyFor({ schemas, out }: Flags): string {
  const flags = Object.entries({ schemas, out }).flatMap(([flag, value]) =>
    value === undefined
      ? []
      : [`--${flag}`, /^[\w./-]+$/.test(value) ? value : JSON.stringify(value)],
  );
  return [COMMAND, ...(flags.length > 0 ? ["--", ...flags] : [])].join(" ");
}

/** The one generated file outside the output folder, which lies beside the tables that it describes. */
async function readmeDrift(inputs: Files, skeletons: Skeletons): Promise<Drift[]> {
  const path = "../schemas/rules/README.md";
  const found = inputs.get("rules/README.md");
  const wanted = await formatAll(new Map([[path, emitTableReadme(skeletons)]]));
  return findDrift(new Map(found === undefined ? [] : [[path, found]]), wanted);
}
