/** Turns the tables' description of a fix into edits of one file's text. */
import { rules } from "../../generated/rules.js";
import type { FixRow } from "../../runtime/validation/diagnostic.js";
import { getOrMake } from "../../runtime/values/collections.js";
import { lettersOf } from "../../runtime/values/suggest.js";
import { show } from "../../runtime/values/text.js";
import { isInteger, own } from "../../runtime/values/values.js";
import {
  type Change,
  indent,
  isOneLine,
  lineAround,
  quote,
  remove,
  respelt,
  swap,
  wrap,
} from "./edits.js";
import type { Span, TextDiagnostic } from "./positions.js";
import { isNode, type Node, spanOf } from "./tree.js";

/** What a fix is made from. A `Document` is one. */
export interface Editable {
  /** With LF line ends and no byte order mark, as the spans count it. */
  readonly text: string;
  readonly written: string;
  readonly tree?: Node | undefined;
}

export function withFix(file: Editable, found: TextDiagnostic): TextDiagnostic {
  const { diagnostic, advice } = found;
  for (const row of [...(advice?.fixes ?? []), ...(own(rules, diagnostic.code)?.fixes ?? [])]) {
    const change = file.tree
      ? changeOfTree(row, file.text, file.tree, found)
      : changeOfLine(row, file.text, found.span);
    if (change === undefined) continue;
    const edits = change.edits.map(({ start, end, text }) => ({
      start: writtenOffset(file, start),
      end: writtenOffset(file, end),
      text,
    }));
    const safe = row.safe === true || (row.safe === "same-letters" && change.keepsLetters === true);
    return {
      ...found,
      diagnostic: { ...diagnostic, fix: { title: row.title ?? change.title, safe, edits } },
    };
  }
  return found;
}

/** The same for a file that is not YAML, in which each match of a row's pattern is replaced. */
export function withFixOfText(written: string, found: TextDiagnostic): TextDiagnostic {
  const [row] = own(rules, found.diagnostic.code)?.fixes ?? [];
  if (row?.from === undefined) return found;
  const edits = Array.from(written.matchAll(everyMatchOf(row.from)), ({ 0: match, index }) => ({
    start: index,
    end: index + match.length,
    text: row.to ?? "",
  }));
  const fix = { title: row.title ?? "Mend the file", safe: row.safe === true, edits };
  return { ...found, diagnostic: { ...found.diagnostic, fix } };
}

function everyMatchOf({ source, flags }: RegExp): RegExp {
  return new RegExp(source, `${flags}g`);
}

/** Unset if the row does not fit the text. */
function rewritten(
  { from, to, case: letterCase }: FixRow,
  text: string,
  meant?: string,
): string | undefined {
  if (from?.test(text) === false || (meant === undefined && to?.includes("{meant}"))) {
    return undefined;
  }
  const replacement = to?.replaceAll("{meant}", () => meant?.replaceAll("$", "$$$$") ?? "") ?? "$&";
  const replaced = text.replace(from ? everyMatchOf(from) : /^.*$/s, replacement);
  const result = letterCase
    ? replaced[letterCase === "lower" ? "toLowerCase" : "toUpperCase"]()
    : replaced;
  return result === text ? undefined : result;
}

function changeOfLine(row: FixRow, text: string, { start: offset }: Span): Change | undefined {
  const line = lineAround(text, offset);
  const mended = rewritten(row, text.slice(line.start, line.end));
  return mended === undefined
    ? undefined
    : { title: "Mend this line", edits: [{ ...line, text: mended }] };
}

function changeOfTree(
  row: FixRow,
  text: string,
  tree: Node,
  { diagnostic, span, advice }: TextDiagnostic,
): Change | undefined {
  const { path } = diagnostic;
  const key = spanOf(tree, path, true);
  const node = row.do === "rename" ? key : span;
  const parent = path.length > 1 ? spanOf(tree, path.slice(0, -1), false) : tree;
  // An alias has no text of its own.
  if (!isNode(node) || !isNode(parent) || node.anchor !== undefined) return undefined;
  if (row.do === "swap") return swap(text, node);
  if (row.do === "remove") return remove(text, parent, path.at(-1) ?? "");
  if (node.type !== "scalar" || !isOneLine(text, node)) return undefined;
  if (row.do === "indent") return indent(text, node);
  if (row.do === "quote") return quote(node, advice?.meant);
  if (row.do === "wrap") {
    return row.from?.test(node.text) === false ? undefined : wrap(text, node, parent, row.to ?? "");
  }
  const wanted = rewritten(row, node.text, advice?.meant);
  if (wanted === undefined) return undefined;
  const isKey = node === key && !isInteger(path.at(-1));
  if (isKey && parent.type === "map" && parent.entries.has(wanted)) return undefined;
  return {
    title: isKey
      ? `Rename ${show(node.text)} to ${show(wanted)}`
      : `Replace ${show(node.text)} with ${show(wanted)}`,
    edits: [{ start: node.start, end: node.end, text: respelt(text, node, wanted) }],
    keepsLetters: lettersOf(wanted) === lettersOf(node.text),
  };
}

/** For each file, the offsets in its `text` at which a character of `written` was dropped. */
const dropped = new WeakMap<Editable, number[]>();

function writtenOffset(file: Editable, offset: number): number {
  const places = getOrMake(dropped, file, () =>
    Array.from(file.written.matchAll(/^\uFEFF|\r(?=\n)/g), ({ 0: match, index }, count) =>
      // What starts at a line's end starts before its carriage return.
      match === "\r" ? index - count + 1 : 0,
    ),
  );
  let [low, high] = [0, places.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((places[middle] ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return offset + low;
}
