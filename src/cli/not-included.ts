/** Takes the place of `synth` and `import` in the single-file command. */
import { complain, EXIT, type ExitCode } from "./terminal.js";

function refuse(): ExitCode {
  complain(
    "this single file has no synth and no import, since a config needs the library.\n" +
      "Install the workshop-defs package, as with npm install --save-dev ./workshop-defs-VERSION.tgz, and run npx workshop-defs.",
  );
  return EXIT.misuse;
}

export const importCommand = refuse;
export const synthCommand = refuse;
