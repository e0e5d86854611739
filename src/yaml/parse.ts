/** From text or bytes to a checked definition. */
import {
  type Diagnostic,
  isError,
  type Path,
  type Result,
} from "../../generated/runtime/diagnostic.js";
import { findHint } from "../../generated/runtime/findings.js";
import { describeThrown, inspect } from "../../generated/runtime/inspect.js";
import { isKind, unknownKind, verdict } from "../../generated/runtime/validate.js";
import { shapes } from "../../generated/shapes.js";
import { kinds } from "../../generated/tables.js";
import type { Definitions, Kind } from "../../generated/types.js";
import { decode } from "./decode.js";
import { type Dialect, dialects } from "./dialects.js";
import { at, type Located, located, Unreadable, withPositions } from "./located.js";
import { readTree } from "./read.js";
import { refuseControlCharacters, refuseWhatToolsRefuse } from "./strictness.js";
import { readSyntax, syntaxError } from "./syntax.js";
import { buildTree, type Node, spanOf } from "./tree.js";

/**
 * Reads YAML as the kind's tool does, and finds every mistake in it, each with its line and column.
 * It expands shorthands and adds no defaults. Never throws.
 *
 * @param source Text, or bytes in UTF-8 or in UTF-16 with a byte order mark.
 */
export function parse<K extends Kind>(
  kind: K,
  source: string | Uint8Array | ArrayBuffer,
): Result<Definitions[K]> {
  if (!isKind(kind)) {
    return { ok: false, diagnostics: [{ ...unknownKind(kind), line: 1, column: 1 }] };
  }
  return examine(kind, source).result;
}

export interface Examined<K extends Kind> {
  readonly result: Result<Definitions[K]>;
  /** As decoded, with LF line ends. Empty if it could not be. */
  readonly text: string;
}

/** `more` may find further mistakes in the data, valid or not. They are placed by their paths. */
export function examine<K extends Kind>(
  kind: K,
  source: unknown,
  more: (data: unknown) => Diagnostic[] = () => [],
): Examined<K> {
  let text = "";
  const found: Located[] = [];
  try {
    text = decode(source);
    const tree = treeOf(text, dialects[kinds[kind].reader], found);
    const { value, problems, excused } = readTree(kind, tree);

    const answered = new Set(excused.map(({ code, path }) => keyOf(path, code)));
    const faulty = new Set<string>();
    for (const { diagnostic, atKey } of inspect(shapes[kind], kind, value)) {
      if (answered.has(keyOf(diagnostic.path, diagnostic.code))) continue;
      if (isError(diagnostic)) faulty.add(keyOf(diagnostic.path));
      found.push({ diagnostic, span: spanOf(tree, diagnostic.path, atKey) });
    }
    // Where the value is wrong however it is written, that is the one thing to say.
    const isNew = ({ path }: Diagnostic): boolean => !faulty.has(keyOf(path));
    for (const problem of problems) if (isNew(problem.diagnostic)) found.push(problem);
    for (const diagnostic of more(value).filter(isNew)) {
      found.push({ diagnostic, span: spanOf(tree, diagnostic.path, false) });
    }
    return { text, result: verdict<K>(value, withPositions(text, found)) };
  } catch (error) {
    if (!(error instanceof Unreadable)) {
      found.push(located("unreadable-value", at(0), { cause: describeThrown(error) }));
    } else {
      text = error.text ?? text;
      found.push(withSyntaxHint(error.problem, kind, text));
    }
    return { text, result: { ok: false, diagnostics: withPositions(text, found) } };
  }
}

/** For text that `parse` has accepted. */
export function treeOfText(kind: Kind, text: string): Node {
  return treeOf(text, dialects[kinds[kind].reader], []);
}

function keyOf(path: Path, code = ""): string {
  return code + JSON.stringify(path);
}

function treeOf(text: string, dialect: Dialect, problems: Located[]): Node {
  refuseControlCharacters(text);
  const { root, nextDocument } = readSyntax(text);
  refuseWhatToolsRefuse(text.slice(0, nextDocument), dialect);
  if (nextDocument !== undefined) {
    if (dialect.name === "SDKcraft") {
      throw syntaxError(nextDocument, "SDKcraft refuses a second document");
    }
    problems.push(
      located("ignored-yaml", at(nextDocument), { cause: "every document after the first" }),
    );
  }
  return buildTree(root, dialect, problems);
}

/** The hints for a syntax error are matched against its line. */
function withSyntaxHint(problem: Located, kind: Kind, text: string): Located {
  if (problem.diagnostic.code !== "yaml-syntax") return problem;
  const { start } = problem.span;
  const line = text.slice(text.lastIndexOf("\n", start - 1) + 1).split("\n", 1)[0] ?? "";
  const hint = findHint(shapes[kind], kind, "yaml-syntax", line)?.text;
  return hint === undefined ? problem : { ...problem, diagnostic: { ...problem.diagnostic, hint } };
}
