/** Checks plain data against a kind. */
import { shapes } from "../shapes.js";
import type { Definitions, Kind } from "../types.js";
import { diagnose, type Diagnostic, type Result, resultOf } from "./diagnostic.js";
import { inspect } from "./inspect.js";
import { didYouMean } from "./suggest.js";
import { listOf, show } from "./text.js";

export function isKind(value: unknown): value is Kind {
  return typeof value === "string" && Object.hasOwn(shapes, value);
}

export function unknownKind(value: unknown): Diagnostic {
  const known = Object.keys(shapes);
  const shown = typeof value === "object" && value !== null ? "an object" : show(value);
  const details = { accepted: listOf(known), value: shown };
  return diagnose("unknown-kind", [], details, didYouMean(value, known));
}

/**
 * Finds every mistake in plain data. Never throws, and never changes its input.
 *
 * The data must be in the form that the types describe. For YAML and its shorthands, use `parse`.
 */
export function validate<K extends Kind>(kind: K, value: unknown): Result<Definitions[K]> {
  if (!isKind(kind)) return { ok: false, diagnostics: [unknownKind(kind)] };
  const diagnostics = inspect(shapes[kind], kind, value).map(({ diagnostic }) => diagnostic);
  return verdict<K>(value, diagnostics);
}

/** The one place where data gains its type: by having been inspected, with no error found. */
export function verdict<K extends Kind>(
  inspected: unknown,
  diagnostics: Diagnostic[],
): Result<Definitions[K]> {
  return resultOf(inspected as Definitions[K], diagnostics);
}
