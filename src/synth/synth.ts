/** Writes builders' files, or checks that those on disk are up to date. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import {
  DefinitionError,
  describeDiagnostic,
  type Diagnostic,
} from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { OutputFolder } from "../files/output-folder.js";
import type { FileDiagnostic } from "../project/diagnostics.js";
import { type Edit, Plan } from "./plan.js";

/** Any builder, from this copy of the package or another. */
export interface Synthesisable {
  files(): Record<string, string>;
}

export interface SynthOptions {
  /** The folder that the builders' paths start from. The default is the current one. */
  readonly dir?: string | undefined;
  /** The file that owns what is written. The default is the one that `loadConfig` took them from. */
  readonly config?: string | undefined;
  /** Compare only, and write nothing. */
  readonly check?: boolean | undefined;
  /** Overwrite files that this config did not write, and remove unclaimed orphans. */
  readonly force?: boolean | undefined;
  /** Write nothing if a builder has a warning. */
  readonly strict?: boolean | undefined;
}

export interface FileChange {
  /** Relative to `dir`. */
  path: string;
  /** How the file on disk stood before. An orphan has the banner, but no builder any more. */
  status: "changed" | "missing" | "orphaned";
  /** A unified diff, from what was on disk. */
  diff: string;
}

export interface SynthResult {
  /** False only when `check` finds changes. */
  ok: boolean;
  changes: FileChange[];
  unchanged: string[];
  /** Orphans that were left, since their banner does not say whose they are. Set if there are any. */
  unclaimed?: string[];
  /** The builders' warnings, each with the path of its definition. Set if there are any. */
  warnings?: FileDiagnostic[];
}

/** The files cannot be written safely, so none was. The message has a line for each reason. */
export class SynthError extends Error {
  override readonly name = "SynthError";
}

/** The config that each loaded builder, or list of builders, came from. */
export const configs = new WeakMap<object, string>();

/**
 * Everything is validated before anything is written. Each file gets a banner that names it and
 * its config, and without `force` no file of the user's or of another config is touched.
 *
 * @throws DefinitionError if a builder is invalid.
 * @throws SynthError if two builders claim one path, a file is in the way, or `strict` meets a warning.
 */
export function synth(
  builders: Synthesisable | readonly Synthesisable[],
  { dir = ".", config, check = false, force = false, strict = false }: SynthOptions = {},
): SynthResult {
  const all = [builders].flat();
  const { files, warnings } = outputOf(all);
  if (strict && warnings.length > 0) throw new SynthError(warnings.map(describeWarning).join("\n"));

  const output = new OutputFolder(dir);
  const owner = config ?? [builders, ...all].map((each) => configs.get(each)).find(Boolean);
  const { edits, unchanged, unclaimed, obstacles } = new Plan(output, files, {
    config: owner,
    check,
    force,
  });
  if (obstacles.size > 0) throw new SynthError([...obstacles].map(escapeUnprintable).join("\n"));

  if (!check) {
    // Removing comes last, so that a failed write has lost nothing.
    for (const { path, wanted } of edits) {
      if (wanted === undefined) output.remove(path);
      else output.write(path, wanted);
    }
  }
  return {
    ok: !check || edits.length === 0,
    changes: edits.map(changeOf),
    unchanged,
    ...(unclaimed.length > 0 && { unclaimed }),
    ...(warnings.length > 0 && { warnings }),
  };
}

export function describeWarning(warning: FileDiagnostic): string {
  return `warning: ${describeDiagnostic({ callSite: warning.file, ...warning })}`;
}

/** By its name, since the builder may come from another copy of the package. */
export function isDefinitionError(error: unknown): error is DefinitionError {
  return error instanceof Error && error.name === "DefinitionError";
}

interface Output {
  readonly files: [path: string, text: string][];
  readonly warnings: FileDiagnostic[];
}

/** A builder from the first release cannot give its warnings. */
function warningsOf(
  builder: Synthesisable & { validate?: () => { diagnostics: Diagnostic[] } },
): Diagnostic[] {
  return builder.validate?.().diagnostics ?? [];
}

/** One error carries the mistakes of every builder. */
function outputOf(builders: readonly Synthesisable[]): Output {
  const errors: DefinitionError[] = [];
  const output: Output = { files: [], warnings: [] };
  for (const builder of new Set(builders)) {
    try {
      const files = Object.entries(builder.files());
      const file = files[0]?.[0] ?? "";
      output.files.push(...files);
      output.warnings.push(...warningsOf(builder).map((each) => ({ file, ...each })));
    } catch (error) {
      if (!isDefinitionError(error)) throw error;
      errors.push(error);
    }
  }
  // A workshop repeats the warnings of an SDK that it holds, which may be exported beside it.
  const keyOf = (each: FileDiagnostic): string =>
    JSON.stringify([each.callSite ?? each.file, each.path, each.message]);
  const warnings = [...new Map(output.warnings.map((each) => [keyOf(each), each])).values()];
  if (errors.length === 0) return { ...output, warnings };
  const all = new DefinitionError(
    "",
    errors.flatMap(({ diagnostics }) => diagnostics),
  );
  all.message = errors.map(({ message }) => message).join("\n");
  throw all;
}

/** Keeps a diff of two unrelated files from taking quadratic time. */
const MOST_EDITS = 2000;

function changeOf({ path, found, wanted }: Edit): FileChange {
  const status = found === undefined ? "missing" : wanted === undefined ? "orphaned" : "changed";
  const diff = createTwoFilesPatch(
    path,
    path,
    found ?? "",
    wanted ?? "",
    "on disk",
    "from the config",
    {
      context: 2,
      headerOptions: FILE_HEADERS_ONLY,
      maxEditLength: MOST_EDITS,
      stripTrailingCr: true,
    },
  );
  return { path, status, diff: diff ?? `More than ${String(MOST_EDITS)} lines differ.\n` };
}
