/** Applies edits to text. */
import type { Diagnostic, Fix } from "../../runtime/validation/diagnostic.js";

/** A diagnostic from `parse` has no file. */
export type Fixable = Diagnostic & { readonly file?: string };

function editsOf(diagnostics: readonly Diagnostic[]): Fix["edits"] {
  return diagnostics.flatMap(({ fix }) => fix?.edits ?? []).sort((a, b) => a.start - b.start);
}

/** The fixes must not overlap. */
export function edited(text: string, diagnostics: readonly Diagnostic[]): string {
  let [result, offset] = ["", 0];
  for (const edit of editsOf(diagnostics)) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset);
}

/** Those whose fixes can be applied together. The others wait for the next round. */
export function compatible<D extends Fixable>(diagnostics: readonly D[]): D[] {
  const reached = new Map<string | undefined, number>();
  return diagnostics
    .map((diagnostic) => ({ diagnostic, edits: editsOf([diagnostic]) }))
    .sort((a, b) => (a.edits[0]?.start ?? 0) - (b.edits[0]?.start ?? 0))
    .flatMap(({ diagnostic, edits: [first, ...others] }) => {
      const { file } = diagnostic;
      if (first === undefined || first.start <= (reached.get(file) ?? -1)) return [];
      reached.set(file, Math.max(first.start, (others.at(-1) ?? first).end - 1));
      return [diagnostic];
    });
}

export interface FixOptions {
  /** Whether to apply guesses too. */
  readonly unsafe?: boolean | undefined;
}

/** One mistake may hide another, but no file has so many layers of them. */
export const MOST_ROUNDS = 25;

/** The fixes of one round. Guesses wait until nothing safe is left, since that may answer them. */
export function nextFixes<D extends Fixable>(
  diagnostics: readonly D[],
  { unsafe }: FixOptions,
): D[] {
  const safe = diagnostics.filter(({ fix }) => fix?.safe);
  return safe.length > 0 || !unsafe ? safe : diagnostics.filter(({ fix }) => fix);
}
