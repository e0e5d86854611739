/** `workshop-defs check` */
import { limits } from "../../generated/tables.js";
import { isError } from "../../runtime/validation/diagnostic.js";
import { Fixer } from "../fix/fixer.js";
import { writeFixes } from "../fix/write.js";
import type { CheckOptions } from "../project/check.js";
import { distinct } from "../project/diagnostics.js";
import { runShellcheck } from "../project/scripts/shellcheck.js";
import { Selection, type SelectionOptions } from "../project/selection.js";
import { formats } from "./formats.js";
import { inputsOf, STDIN } from "./stdin.js";
import { complain, counted, EXIT, type ExitCode } from "./terminal.js";

export interface CheckFlags extends CheckOptions, SelectionOptions {
  readonly format: keyof typeof formats;
  readonly strict?: true;
  readonly shellcheck?: true;
  readonly fix?: true;
  readonly unsafeFixes?: true;
  readonly diff?: true;
}

export async function check(given: string[], flags: CheckFlags): Promise<ExitCode> {
  const { format, strict, fix, diff, unsafeFixes } = flags;
  const { paths, view } = await inputsOf(given);
  const selection = new Selection(paths, flags);
  const fixer = new Fixer(view, selection.subjects, flags);
  const failures = [...selection.failures];
  const printsFixedInput = fix && !diff && paths.includes(STDIN.name);
  if (fix ?? diff) {
    fixer.fix({ unsafe: unsafeFixes });
    for (const [file, reason] of fixer.leftAlone) complain(`did not fix ${file}: ${reason}`);
    if (diff) (await import("./diff.js")).printDiff(fixer);
    else {
      failures.push(
        ...writeFixes(
          fixer.original,
          [...fixer.changes].filter(([file]) => file !== STDIN.name),
        ),
        ...(printsFixedInput ? printFixedInput(fixer) : []),
      );
    }
  }

  const { files, hooks, notes } = fixer.check;
  // With --diff, the hooks on the disk are not the ones that were checked.
  const linted = flags.shellcheck && !diff ? runShellcheck([...hooks.keys()]) : [];
  const diagnostics = distinct([...fixer.check.diagnostics, ...linted]);
  failures.push(...fixer.check.failures);
  if (files.length + failures.length === 0) failures.push("found no definition to check");
  for (const line of [...selection.notes, ...notes, ...failures]) complain(line);

  if (files.length + diagnostics.length > 0 || format === "json") {
    const stream = (diff ?? printsFixedInput) ? "stderr" : "stdout";
    const fixed =
      fixer.applied > 0
        ? `${diff ? "Would fix" : "Fixed"} ${counted(fixer.applied, "problem")}.`
        : undefined;
    process[stream].write(`${formats[format]({ files, diagnostics, hooks, stream, fixed })}\n`);
  }
  if (
    failures.length > 0 ||
    diagnostics.some(({ code }) => code === "unknown-code" || code === "unreadable-hook")
  ) {
    return EXIT.misuse;
  }
  const hasDiff = diff && fixer.changes.size > 0;
  return hasDiff || diagnostics.some((each) => strict ?? isError(each)) ? EXIT.errors : EXIT.fine;
}

function printFixedInput({ check: { view } }: Fixer): string[] {
  const bytes = view.read(STDIN.name);
  // Only the start of such an input was read.
  if (bytes.length > limits.bytes) return ["the input is too large to be printed again"];
  process.stdout.write(bytes);
  return [];
}
