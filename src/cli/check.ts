/** `workshop-defs check` */
import { isError } from "../../runtime/validation/diagnostic.js";
import { Check, type CheckOptions } from "../project/check.js";
import { distinct } from "../project/diagnostics.js";
import { runShellcheck } from "../project/scripts/shellcheck.js";
import { Selection, type SelectionOptions } from "../project/selection.js";
import { formats } from "./formats.js";
import { inputsOf } from "./stdin.js";
import { complain, EXIT, type ExitCode, say } from "./terminal.js";

export interface CheckFlags extends CheckOptions, SelectionOptions {
  readonly format: keyof typeof formats;
  readonly strict?: true;
  readonly shellcheck?: true;
}

export async function check(given: string[], flags: CheckFlags): Promise<ExitCode> {
  const { format, strict } = flags;
  const { paths, view } = await inputsOf(given);
  const selection = new Selection(paths, flags);
  const checked = new Check(view, selection.subjects, flags);
  const { files, hooks } = checked;
  const diagnostics = distinct([
    ...checked.diagnostics,
    ...(flags.shellcheck ? runShellcheck([...hooks.keys()]) : []),
  ]);
  const failures = [...selection.failures, ...checked.failures];
  if (files.length + failures.length === 0) failures.push("found no definition to check");
  for (const line of [...selection.notes, ...checked.notes, ...failures]) complain(line);

  if (files.length + diagnostics.length > 0 || format === "json") {
    say(formats[format]({ files, diagnostics, hooks }));
  }
  if (
    failures.length > 0 ||
    diagnostics.some(({ code }) => code === "unknown-code" || code === "unreadable-hook")
  ) {
    return EXIT.misuse;
  }
  return diagnostics.some((each) => strict ?? isError(each)) ? EXIT.errors : EXIT.fine;
}
