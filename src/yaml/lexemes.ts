/** The pieces of a YAML text, each with its sort and offset. */
import { CST, Lexer } from "yaml";

/** A lexeme's sort. A bare scalar in `[ ]` or `{ }` is `flow`. */
export type Context = CST.TokenType | "bare" | "flow" | "block";

interface Lexeme {
  readonly lexeme: string;
  readonly context: Context;
  readonly offset: number;
}

export function* lexemesOf(text: string): Generator<Lexeme> {
  let [offset, flowDepth] = [0, 0];
  let [isScalar, isBlock] = [false, false];
  for (const lexeme of new Lexer().lex(text)) {
    const type: CST.TokenType | null = isScalar ? null : CST.tokenType(lexeme);
    isScalar = type === "scalar";
    if (isScalar || type === "doc-mode" || type === "flow-error-end") continue;
    if (type === "flow-map-start" || type === "flow-seq-start") flowDepth++;
    if (type === "flow-map-end" || type === "flow-seq-end") flowDepth--;
    yield {
      lexeme,
      offset,
      context: type ?? (isBlock ? "block" : flowDepth > 0 ? "flow" : "bare"),
    };
    isBlock = type === "block-scalar-header" || (isBlock && type !== null);
    offset += lexeme.length;
  }
}
