/** Writes builders' files, or checks that those on disk are up to date. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { DefinitionError } from "../../generated/runtime/diagnostic.js";
import { escapeUnprintable } from "../../generated/runtime/text.js";
import { hasBanner, withBanner } from "./banner.js";
import { Target } from "./target.js";

/** Any builder, from this copy of the package or another. */
export interface Synthesisable {
  files(): Record<string, string>;
}

export interface SynthOptions {
  /** The folder that the builders' paths start from. The default is the current one. */
  readonly dir?: string | undefined;
  /** Compare only, and write nothing. */
  readonly check?: boolean | undefined;
  /** Overwrite files that lack the banner. */
  readonly force?: boolean | undefined;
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
}

/** The files cannot be written safely, so none was. The message has a line for each reason. */
export class SynthError extends Error {
  override readonly name = "SynthError";
}

/**
 * Everything is validated before anything is written. Each file gets a banner, and only files
 * with that banner are ever overwritten or removed.
 *
 * @throws DefinitionError if a builder is invalid.
 * @throws SynthError if two builders claim one path, or a file is in the way.
 */
export function synth(
  builders: Synthesisable | readonly Synthesisable[],
  { dir = ".", check = false, force = false }: SynthOptions = {},
): SynthResult {
  const target = new Target(dir);
  const refusals: string[] = [];
  const wanted = new Map<string, string>();
  for (const [path, text] of filesOf([builders].flat())) {
    const obstacle = wanted.has(path) ? "is claimed by two builders" : target.obstacle(path);
    if (obstacle === undefined) wanted.set(path, withBanner(text));
    else refusals.push(`${path} ${obstacle}`);
  }

  const result: SynthResult = { ok: true, changes: [], unchanged: [] };
  for (const [path, text] of wanted) {
    const found = target.read(path);
    // A checkout with CRLF line ends has not drifted, but bash cannot run such a hook.
    if (
      found === text ||
      (check && found?.replaceAll("\r\n", "\n") === text.replaceAll("\r\n", "\n"))
    ) {
      result.unchanged.push(path);
    } else if (found === undefined || check || force || hasBanner(found)) {
      result.changes.push(changeOf(path, found, text));
    } else {
      refusals.push(`${path} was not written by synth; use --force to overwrite it`);
    }
  }
  if (refusals.length > 0) throw new SynthError(refusals.map(escapeUnprintable).join("\n"));

  const seen = new Set([...wanted.keys()].map((path) => target.identity(path)));
  for (const path of target.synthesised()) {
    const identity = target.identity(path);
    if (seen.has(identity)) continue;
    seen.add(identity);
    result.changes.push(changeOf(path, target.read(path), undefined));
  }
  if (check) return { ...result, ok: result.changes.length === 0 };
  for (const { path } of result.changes) {
    const text = wanted.get(path);
    if (text === undefined) target.remove(path);
    else target.write(path, text);
  }
  return result;
}

/** By its name, since the builder may come from another copy of the package. */
export function isDefinitionError(error: unknown): error is DefinitionError {
  return error instanceof Error && error.name === "DefinitionError";
}

/** One error carries the mistakes of every builder. */
function filesOf(builders: readonly Synthesisable[]): [string, string][] {
  const errors: DefinitionError[] = [];
  const files = builders.flatMap((builder) => {
    try {
      return Object.entries(builder.files());
    } catch (error) {
      if (!isDefinitionError(error)) throw error;
      errors.push(error);
      return [];
    }
  });
  if (errors.length === 0) return files;
  const all = new DefinitionError(
    "",
    errors.flatMap(({ diagnostics }) => diagnostics),
  );
  all.message = errors.map(({ message }) => message).join("\n");
  throw all;
}

/** Keeps a diff of two unrelated files from taking quadratic time. */
const MOST_EDITS = 2000;

function changeOf(path: string, found: string | undefined, wanted: string | undefined): FileChange {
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
