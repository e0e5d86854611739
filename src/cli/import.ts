/** `workshop-defs import` */
import { configFor } from "../node/import.js";
import type { ReadOptions } from "../node/read.js";
import { isDefinitionError } from "../node/synth.js";
import { readInputs } from "./inputs.js";
import { complain, EXIT, type ExitCode } from "./terminal.js";

/** Only the config goes to standard output, so that it can be redirected. */
export async function importCommand(paths: string[], { kind }: ReadOptions): Promise<ExitCode> {
  const { files, complete } = await readInputs(paths, kind);
  if (!complete) return EXIT.misuse;
  try {
    const { config, notes } = configFor(files);
    process.stdout.write(config);
    for (const note of notes) complain(note);
    return EXIT.fine;
  } catch (error) {
    if (!isDefinitionError(error)) throw error;
    complain(
      `${error.message}\nNothing was imported. workshop-defs check shows every mistake in place.`,
    );
    return EXIT.errors;
  }
}
