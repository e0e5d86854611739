/** The pieces of a YAML text, each with its sort and offset. */
import { CST } from "yaml";
import type { Context } from "../../runtime/yaml/dialects.js";
import { lenientLexer } from "./lexer.js";

export interface Lexeme {
  readonly lexeme: string;
  readonly context: Context;
  readonly offset: number;
  readonly inFlow: boolean;
  /** The last piece before it that is no space. For a block's text, that is its header. */
  readonly after: Pick<Lexeme, "lexeme" | "context"> | undefined;
}

export function* lexemesOf(text: string): Generator<Lexeme> {
  let [offset, flowDepth] = [0, 0];
  let isScalar = false;
  let after: Lexeme["after"];
  for (const lexeme of lenientLexer().lex(text)) {
    const type: CST.TokenType | null = isScalar ? null : CST.tokenType(lexeme);
    isScalar = type === "scalar";
    if (isScalar || type === "doc-mode" || type === "flow-error-end") continue;
    if (type === "flow-map-start" || type === "flow-seq-start") flowDepth++;
    if (type === "flow-map-end" || type === "flow-seq-end") flowDepth--;
    const inFlow = flowDepth > 0;
    const inBlock = after?.context === "block-scalar-header";
    const context = type ?? (inBlock ? "block" : inFlow ? "flow" : "bare");
    yield { lexeme, context, offset, inFlow, after };
    if (context === "block" || !(inBlock || context === "space")) after = { lexeme, context };
    offset += lexeme.length;
  }
}
