/** `workshop-defs import` */
import { configFor, type ImportOptions } from "../node/import.js";
import { isDefinitionError } from "../node/synth.js";
import { readInputs } from "./inputs.js";
import { complain, EXIT, type ExitCode } from "./terminal.js";

/** Only the config goes to standard output, so that it can be redirected. */
export async function importCommand(paths: string[], options: ImportOptions): Promise<ExitCode> {
  const { files, complete } = await readInputs(paths, options.kind);
  if (!complete) return EXIT.misuse;
  try {
    const { config, notes } = configFor(files, options);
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
