/** How `synth` and `loadConfig` refuse. */
import { describeDiagnostic, isErrorOf } from "../../runtime/validation/diagnostic.js";
import type { FileDiagnostic } from "../project/diagnostics.js";

/** The files cannot be written safely, so none was. The message has a line for each reason. */
export class SynthError extends Error {
  override readonly name = "SynthError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, value, "SynthError", SynthError);
  }
}

/** The config is missing, does not run, or exports something else than builders. */
export class ConfigError extends Error {
  override readonly name = "ConfigError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOf(this, value, "ConfigError", ConfigError);
  }
}

export function describeWarning(warning: FileDiagnostic): string {
  return `warning: ${describeDiagnostic(withPlace(warning))}`;
}

/** The config's line if that is known, and otherwise the file's. */
export function withPlace(diagnostic: FileDiagnostic): FileDiagnostic {
  const { file, line } = diagnostic;
  return { callSite: line === undefined ? file : `${file}:${String(line)}`, ...diagnostic };
}
