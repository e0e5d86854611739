/** `workshop-defs synth` */
import { loadConfig } from "../node.js";
import { ConfigError } from "../synth/config.js";
import {
  describeWarning,
  isDefinitionError,
  synth,
  SynthError,
  type SynthOptions,
  type SynthResult,
} from "../synth/synth.js";
import { complain, counted, EXIT, type ExitCode, plain, say } from "./terminal.js";

export async function synthCommand(
  file: string | undefined,
  flags: SynthOptions,
): Promise<ExitCode> {
  let result: SynthResult;
  try {
    result = synth(await loadConfig(file), flags);
  } catch (error) {
    // A config may call `build()` itself.
    const cause =
      error instanceof ConfigError && isDefinitionError(error.cause) ? error.cause : error;
    if (!(
      cause instanceof ConfigError ||
      cause instanceof SynthError ||
      isDefinitionError(cause)
    )) {
      throw error;
    }
    complain(`${cause.message}\nNothing was written.`);
    return cause instanceof ConfigError ? EXIT.misuse : EXIT.errors;
  }

  const { ok, changes, unchanged, unclaimed = [], warnings = [] } = result;
  for (const warning of warnings) complain(describeWarning(warning));
  for (const path of unclaimed) {
    complain(
      `${path} is orphaned, but its banner does not say that this config wrote it; use --force to remove it`,
    );
  }
  for (const { path, status, diff } of changes) {
    say(
      plain(
        flags.check
          ? `${status}: ${path}\n${diff}`
          : `${status === "orphaned" ? "removed" : "wrote"} ${path}`,
      ),
    );
  }
  if (!ok) {
    say(
      `${counted(changes.length, "file")} out of date. Run workshop-defs synth without --check to mend this.`,
    );
  } else if (unchanged.length > 0 || changes.length === 0) {
    say(`${counted(unchanged.length, "file")} up to date.`);
  }
  return ok ? EXIT.fine : EXIT.errors;
}
