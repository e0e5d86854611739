/** From text or bytes to a checked definition. */
import { isFileKind, notAKind, specs } from "../../generated/specs.js";
import type { FileDefinitions, FileKind } from "../../generated/types.js";
import type { DataDiagnostic } from "../../runtime/validation/collector.js";
import {
  type Diagnostic,
  isError,
  type Path,
  type Result,
} from "../../runtime/validation/diagnostic.js";
import { findHint } from "../../runtime/validation/hints.js";
import { describeThrown, inspect } from "../../runtime/validation/inspect.js";
import type { Listed } from "../../runtime/validation/spec.js";
import { typedResult } from "../../runtime/validation/validate.js";
import { type Dialect, dialects } from "../../runtime/dialects/dialects.js";
import { decode } from "./decode.js";
import { at, located, ReadError, type TextDiagnostic, withPositions } from "./positions.js";
import { readTree } from "./read.js";
import { enforceRestrictions, refuseControlCharacters } from "./restrictions.js";
import { readSyntax, syntaxError } from "./syntax.js";
import { buildTree, type Node, spanOf } from "./tree.js";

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
  return parseSource(kind, source).result;
}

export interface SourceOptions {
  /** Further mistakes in the data, valid or not. They are placed by their paths. */
  readonly more?: ((data: unknown) => Diagnostic[]) | undefined;
  /** The known definitions of what the data lists. */
  readonly listed?: ((data: unknown) => Listed) | undefined;
}

export interface ParsedSource<K extends FileKind> {
  readonly result: Result<FileDefinitions[K]>;
  /** As decoded, with LF line ends. Empty if it could not be. */
  readonly text: string;
  /** What was read, valid or not. Both are unset after a syntax error. */
  readonly data?: unknown;
  readonly tree?: Node;
  /** Mistakes that lie in one of the listed definitions, and so have no place in this text. */
  readonly elsewhere: readonly DataDiagnostic[];
}

export function parseSource<K extends FileKind>(
  kind: K,
  source: unknown,
  { more, listed }: SourceOptions = {},
): ParsedSource<K> {
  const spec = specs[kind];
  let text = "";
  const found: TextDiagnostic[] = [];
  const elsewhere: DataDiagnostic[] = [];
  try {
    text = decode(source);
    const tree = treeOf(text, dialects[spec.reader], found);
    const { value: data, spelling, excused } = readTree(spec, tree);

    const answered = new Set(excused.map(({ code, path }) => keyOf(path, code)));
    const wrong = new Set<string>();
    for (const each of inspect(spec, data, listed?.(data))) {
      const { diagnostic, atKey } = each;
      if (diagnostic.sdk !== undefined) {
        elsewhere.push(each);
      } else if (!answered.has(keyOf(diagnostic.path, diagnostic.code))) {
        if (isError(diagnostic)) wrong.add(keyOf(diagnostic.path));
        found.push({ diagnostic, span: spanOf(tree, diagnostic.path, atKey) });
      }
    }
    // Where the value is wrong however it is written, that is the one thing to say.
    const isNew = ({ path }: Diagnostic): boolean => !wrong.has(keyOf(path));
    for (const each of spelling) if (isNew(each.diagnostic)) found.push(each);
    for (const diagnostic of more?.(data).filter(isNew) ?? []) {
      found.push({ diagnostic, span: spanOf(tree, diagnostic.path, false) });
    }
    return {
      text,
      data,
      tree,
      elsewhere,
      result: typedResult(spec, data, withPositions(text, found)),
    };
  } catch (error) {
    if (!(error instanceof ReadError)) {
      found.push(located("unreadable-value", at(0), { cause: describeThrown(error) }));
    } else {
      text = error.text ?? text;
      found.push(withSyntaxHint(error.found, kind, text));
    }
    return { text, elsewhere, result: { ok: false, diagnostics: withPositions(text, found) } };
  }
}

function keyOf(path: Path, code = ""): string {
  return code + JSON.stringify(path);
}

function treeOf(text: string, dialect: Dialect, diagnostics: TextDiagnostic[]): Node {
  refuseControlCharacters(text);
  const { root, nextDocument } = readSyntax(text);
  enforceRestrictions(text.slice(0, nextDocument), dialect);
  if (nextDocument !== undefined) {
    if (!dialect.ignoresLaterDocuments) {
      throw syntaxError(nextDocument, `${dialect.name} refuses a second document`);
    }
    diagnostics.push(
      located("ignored-yaml", at(nextDocument), { cause: "every document after the first" }),
    );
  }
  return buildTree(text, root, dialect, diagnostics);
}

/** The hints for a syntax error are matched against its line. */
function withSyntaxHint(found: TextDiagnostic, kind: FileKind, text: string): TextDiagnostic {
  if (found.diagnostic.code !== "yaml-syntax") return found;
  const { start } = found.span;
  const line = text.slice(text.lastIndexOf("\n", start - 1) + 1).split("\n", 1)[0] ?? "";
  const hint = findHint(specs[kind].shape, kind, "yaml-syntax", line)?.text;
  return hint === undefined ? found : { ...found, diagnostic: { ...found.diagnostic, hint } };
}
