/** Checks and mends one text, on any platform. */
import { isFileKind, notAKind } from "../../generated/specs.js";
import type { FileDefinitions, FileKind } from "../../generated/types.js";
import type { Diagnostic, Result } from "../../runtime/validation/diagnostic.js";
import { checkDocument, type Document, readDocument } from "../parse/document.js";
import { Lines } from "../parse/positions.js";
import { piecesOfYaml, Silencer } from "../parse/silence.js";
import { spanOf } from "../parse/tree.js";
import { compatible, edited, type FixOptions, MOST_ROUNDS, nextFixes } from "./apply.js";
import { harmless, verifyFixes } from "./verify.js";

/**
 * Reads YAML as the kind's tool does, and finds every mistake in it, each with its line and column.
 * It expands shorthands and adds no defaults. Never throws.
 *
 * @param source Text, or bytes in UTF-8 or in UTF-16 with a byte order mark.
 */
export function parse<K extends FileKind>(
  kind: K,
  source: string | Uint8Array | ArrayBuffer,
): Result<FileDefinitions[K]> {
  if (!isFileKind(kind)) {
    return { ok: false, diagnostics: [{ ...notAKind(kind), line: 1, column: 1 }] };
  }
  const document = readDocument(kind, source);
  const { result } = checkDocument(document);
  verifyFixes(result.diagnostics, rechecking(kind, document.written));
  return result;
}

export interface FixedText {
  text: string;
  /** What `parse` finds in the new text. */
  diagnostics: Diagnostic[];
}

/**
 * Applies the safe fixes that `parse` offers, until none is left. All else in the text stays as it
 * is, and so does a warning that a comment silences. Never throws.
 */
export function applyFixes(kind: FileKind, text: string, options: FixOptions = {}): FixedText {
  for (let round = 0; ; round++) {
    const { diagnostics } = parse(kind, text);
    const offered = diagnostics.some(({ fix }) => fix)
      ? unsilenced(readDocument(kind, text), diagnostics)
      : [];
    const fixes = harmless(
      compatible(nextFixes(offered, options)),
      diagnostics,
      rechecking(kind, text),
    );
    if (fixes.length === 0 || round === MOST_ROUNDS) return { text, diagnostics };
    text = edited(text, fixes);
  }
}

function rechecking(kind: FileKind, text: string): (fixed: readonly Diagnostic[]) => Diagnostic[] {
  return (fixed) => checkDocument(readDocument(kind, edited(text, fixed))).result.diagnostics;
}

function unsilenced({ text, tree }: Document, diagnostics: Diagnostic[]): Diagnostic[] {
  if (tree === undefined) return diagnostics;
  const [silencer, lines] = [new Silencer(text, piecesOfYaml), new Lines(text)];
  return diagnostics.filter(
    (each) =>
      ![each.line, lines.positionOf(spanOf(tree, each.path, true)).line].some((line) =>
        silencer.covers(each, line),
      ),
  );
}
