/** The pieces of a YAML text, each with its sort and offset. */
import { CST } from "yaml";
import type { LexemeSort } from "../../runtime/dialects/dialects.js";
import { lenientLexer } from "./yaml-internals.js";

export interface Lexeme {
  readonly lexeme: string;
  readonly sort: LexemeSort;
  readonly offset: number;
  readonly inFlow: boolean;
  /** The last piece before it that is no space. For a block's text, that is its header. */
  readonly after: Pick<Lexeme, "lexeme" | "sort"> | undefined;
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
    const inBlock = after?.sort === "block-scalar-header";
    const sort = type ?? (inBlock ? "block" : inFlow ? "flow" : "bare");
    yield { lexeme, sort, offset, inFlow, after };
    if (sort === "block" || !(inBlock || sort === "space")) after = { lexeme, sort };
    offset += lexeme.length;
  }
}
