/** Runs the installed ShellCheck on hooks, as SDKcraft does before it packs them. */
import { spawnSync } from "node:child_process";
import { isAbsolute, join, relative } from "node:path";
import { shellcheckFlags } from "../../../generated/tables.js";
import { escapeUnprintable } from "../../../runtime/values/text.js";
import { isSystemError } from "../../files/disk.js";
import { diagnosticOf } from "../../parse/positions.js";
import type { FileDiagnostic } from "../diagnostics.js";

interface Finding {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  readonly column: number;
  readonly endColumn: number;
  readonly level: string;
  readonly code: number;
  readonly message: string;
}

/** A byte order mark, and a carriage return on each line. The hook's own check reports them once. */
const ALREADY_REPORTED = [1082, 1017];

export class ShellcheckError extends Error {}

function run(args: readonly string[], cwd?: string): string {
  const { error, status, stdout, stderr } = spawnSync("shellcheck", args, {
    cwd,
    encoding: "utf8",
    env: { ...process.env, SHELLCHECK_OPTS: "" },
    maxBuffer: Infinity,
  });
  if (isSystemError(error) && error.code === "ENOENT") {
    throw new ShellcheckError(
      "--shellcheck needs ShellCheck, and there is no shellcheck on the PATH",
    );
  }
  // It exits with 1 when it has findings.
  if (status === 0 || status === 1) return stdout;
  throw new ShellcheckError(`ShellCheck failed: ${error?.message ?? stderr.trim()}`);
}

/** @throws A `ShellcheckError` if it is not installed, even when there is no hook, or if it fails. */
export function runShellcheck(hooks: readonly string[]): FileDiagnostic[] {
  run(["--version"]);
  return hooks.flatMap((hook) => {
    // A relative `source` is looked up from the folder that holds the hooks folder.
    const folder = join(hook, "../..");
    const output = run([...shellcheckFlags, "--", relative(folder, hook)], folder);
    return findingsIn(output)
      .filter(({ level, code }) => level === "error" && !ALREADY_REPORTED.includes(code))
      .map(({ file, line, endLine, column, endColumn, code, message }) => ({
        file: isAbsolute(file) ? file : join(folder, file),
        ...diagnosticOf("shellcheck", [], {
          cause: escapeUnprintable(`${message} (SC${String(code)})`),
        }),
        line,
        column,
        endColumn: Math.max(column + 1, endLine === line ? endColumn : 0),
      }));
  });
}

function findingsIn(output: string): Finding[] {
  try {
    return [...(JSON.parse(output) as { comments: Finding[] }).comments];
  } catch {
    throw new ShellcheckError("ShellCheck did not print its findings as JSON");
  }
}
