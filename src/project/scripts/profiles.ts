/** Finds `$SDK` where a script writes it, unexpanded, to a profile script or a unit. */
import type { Redirection, SyntaxNode } from "unbash";
import { laterReadFilePattern } from "../../../generated/patterns.js";
import { distinctBy } from "../../../runtime/values/collections.js";
import type { Span } from "../../parse/positions.js";
import { callOf, nodesIn, type ParsedScript, unquoted } from "./syntax.js";

export interface UnexpandedSdk extends Span {
  readonly file: string;
  /** Where the command that writes it starts. */
  readonly command: number;
}

/** A script that sets the variable, or has it replaced, may well be right. */
const PROVIDES_SDK = /\bSDK=|\benvsubst\b|\bsed\b.{0,200}SDK/;
const REFERENCE = /\$(?:SDK\b|\{SDK\})/g;

export function findUnexpandedSdks({ text, nodes }: ParsedScript): UnexpandedSdk[] {
  if (PROVIDES_SDK.test(text)) return [];
  const found = nodes.flatMap((node) => {
    const file = outputsOf(node).find((path) => laterReadFilePattern.test(path));
    if (file === undefined) return [];
    const [first] = nodesIn(node).flatMap(textWrittenBy).flatMap(referencesIn);
    return first ? { ...first, file, command: node.pos } : [];
  });
  return distinctBy(found, ({ start }) => start);
}

function outputsOf(node: SyntaxNode): string[] {
  const targetsOf = (redirects: readonly Redirection[]): string[] =>
    redirects.flatMap((each) =>
      each.type === "Redirect" && each.operator.includes(">") && each.target
        ? each.target.value
        : [],
    );
  if (node.type === "Pipeline") return node.commands.slice(-1).flatMap(outputsOf);
  if (node.type === "Redirected") return targetsOf(node.redirects);
  if (node.type !== "Command") return [];
  const { program, args } = callOf(node);
  const named = program === "tee" || program === "install" ? args.map(unquoted) : [];
  return [...named, ...targetsOf(node.redirects)];
}

interface Written {
  readonly text: string;
  readonly pos: number;
  /** Whether the shell expands nothing in it. Elsewhere it takes a backslash to stop that. */
  readonly isQuoted: boolean;
}

function textWrittenBy(node: SyntaxNode): Written[] {
  if (node.type === "HereDoc") {
    return [
      { text: node.body.text, pos: node.body.pos, isQuoted: node.delimiter?.quoted ?? false },
    ];
  }
  const call = node.type === "Command" ? callOf(node) : undefined;
  const printed = call?.program === "echo" || call?.program === "printf" ? call.args : [];
  const words = node.type === "HereString" && node.target ? [node.target] : printed;
  return words
    .flatMap((word): readonly (SyntaxNode & { text: string })[] =>
      word.type === "Word" ? (word.parts ?? [word]) : [],
    )
    .map(({ type, text, pos }) => ({ text, pos, isQuoted: type === "SingleQuoted" }));
}

function referencesIn({ text, pos, isQuoted }: Written): Span[] {
  const withoutComments = text.replace(/^[\t '"]*#.*/gm, (comment) => " ".repeat(comment.length));
  return [...withoutComments.matchAll(REFERENCE)]
    .filter(({ index }) => isQuoted || text[index - 1] === "\\")
    .map(({ 0: reference, index }) => ({
      start: pos + index,
      end: pos + index + reference.length,
    }));
}
