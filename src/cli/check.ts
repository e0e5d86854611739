/** `workshop-defs check` */
import { isError } from "../../runtime/validation/diagnostic.js";
import { Survey, type SurveyOptions } from "../project/check.js";
import { formats } from "./formats.js";
import { readStandardInput, STDIN } from "./stdin.js";
import { complain, EXIT, type ExitCode, say } from "./terminal.js";

export interface CheckFlags extends SurveyOptions {
  readonly format: keyof typeof formats;
  readonly strict?: true;
  readonly ignore?: readonly string[];
}

export async function check(paths: string[], flags: CheckFlags): Promise<ExitCode> {
  const { format, strict, ignore = [] } = flags;
  const survey = new Survey(flags);
  for (const path of new Set(paths)) {
    if (path === STDIN.argument) survey.addBytes(STDIN.name, await readStandardInput());
    else survey.addPath(path);
  }
  for (const line of [...survey.notes, ...survey.failures]) complain(line);

  const { files } = survey;
  const diagnostics = survey
    .diagnosticsOf(files)
    .filter((each) => isError(each) || !ignore.includes(each.code));
  if (files.length + diagnostics.length > 0 || survey.failures.length === 0 || format === "json") {
    say(formats[format]({ files, diagnostics }));
  }
  if (survey.failures.length > 0 || diagnostics.some(({ code }) => code === "unknown-code")) {
    return EXIT.misuse;
  }
  return diagnostics.some((each) => strict ?? isError(each)) ? EXIT.errors : EXIT.fine;
}
