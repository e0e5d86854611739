/** Checks the scripts inside a definition, and places each mistake at its own line of the file. */
import { specs } from "../../../generated/specs.js";
import type { Document } from "../../parse/document.js";
import type { Span, TextDiagnostic } from "../../parse/positions.js";
import type { ScalarNode } from "../../parse/tree.js";
import { checkScript } from "./check.js";
import { parseScript } from "./syntax.js";

export function checkInlineScripts({ kind, text, tree }: Document): TextDiagnostic[] {
  const hooksField = specs[kind].hooks?.field;
  const field = kind === "workshop" ? "actions" : hooksField;
  const scripts = field && tree?.type === "map" ? tree.entries.get(field)?.value : undefined;
  if (!field || !scripts || scripts.type !== "map") return [];
  return [...scripts.entries].flatMap(([name, { value }]) => {
    if (value.type !== "scalar") return [];
    return checkScript(parseScript(value.text), hooksField ? [name] : []).map(
      ({ diagnostic, span }) => ({
        diagnostic: { ...diagnostic, path: [field, name] },
        span: spanInFile(text, value, span),
      }),
    );
  });
}

/**
 * Indentation, folding and escapes shift a script against the file. In every style its words keep
 * their order, so the nth use of a word in one is the nth in the other.
 */
function spanInFile(file: string, node: ScalarNode, span: Span): Span {
  const [word] = /^\S+/.exec(node.text.slice(span.start, span.end)) ?? [];
  if (word === undefined) return node;
  const source = file.slice(node.start, node.end);
  // A block's header may have a comment, and a quote is no part of the script.
  let offset = /^(?:[|>].*|["'])?/.exec(source)?.[0].length ?? 0;
  for (let earlier = node.text.slice(0, span.start).split(word).length; earlier > 0; earlier--) {
    offset = source.indexOf(word, offset);
    if (offset < 0) return node;
    offset += word.length;
  }
  const start = node.start + offset - word.length;
  return { start, end: Math.min(node.end, start + span.end - span.start) };
}
