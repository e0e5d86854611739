/** `workshop-defs check` */
import type { Kind } from "../../generated/types.js";
import { formats } from "./formats.js";
import { readInputs } from "./inputs.js";
import { EXIT, type ExitCode, say } from "./terminal.js";

export interface CheckFlags {
  readonly kind?: Kind;
  readonly format: keyof typeof formats;
  readonly strict?: true;
}

export async function check(
  paths: string[],
  { kind, format, strict }: CheckFlags,
): Promise<ExitCode> {
  const { files, complete } = await readInputs(paths, kind);
  if (files.length > 0 || format === "json") say(formats[format](files));
  if (!complete) return EXIT.misuse;
  const fails = files.some(({ ok, diagnostics }) => !ok || (strict && diagnostics.length > 0));
  return fails ? EXIT.errors : EXIT.fine;
}
