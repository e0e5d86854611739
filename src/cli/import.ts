/** `workshop-defs import` */
import { DefinitionError } from "../../runtime/validation/diagnostic.js";
import { isSystemError } from "../files/disk.js";
import { LimitError } from "../files/ignored.js";
import { foundNothingIn } from "../files/search.js";
import { Importer, type ImportOptions } from "../import/import.js";
import { SynthError } from "../synth/errors.js";
import { inputsOf } from "./stdin.js";
import { complain, EXIT, type ExitCode } from "./terminal.js";

/** Only the config goes to standard output, so that it can be redirected. */
export async function importCommand(given: string[], options: ImportOptions): Promise<ExitCode> {
  const { paths, view } = await inputsOf(given);
  const importer = new Importer(options, view);
  try {
    for (const path of new Set(paths)) {
      if (importer.addPath(path) === 0) {
        complain(foundNothingIn(path));
        return EXIT.misuse;
      }
    }
    const { config, notes } = importer.finish();
    process.stdout.write(config);
    for (const note of notes) complain(note);
    return EXIT.fine;
  } catch (error) {
    if (isSystemError(error)) {
      complain(`cannot read ${error.path ?? "a file"}: ${error.message}`);
      return EXIT.misuse;
    }
    if (error instanceof LimitError) {
      complain(error.message);
      return EXIT.misuse;
    }
    if (!(error instanceof DefinitionError) && !(error instanceof SynthError)) throw error;
    complain(
      `${error.message}\nNothing was imported. workshop-defs check shows every mistake in place.`,
    );
    return EXIT.errors;
  }
}
