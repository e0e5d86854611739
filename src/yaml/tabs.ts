/** Where a tab may start a line, for a parser that takes tabs at all. */
import type { Lexeme } from "./lexemes.js";

/** It must be shown every lexeme, in order. */
export class TabRule {
  /** The column of the key or dash that the current value belongs to. */
  #ownerColumn = -1;
  /** Where the key before the next colon would start. */
  #keyStart: number | undefined;
  /** Whether only blanks have come since a bare scalar, so that the parser is still reading it. */
  #isInScalar = false;
  /** Whether only blanks have come since a comment on a line of its own. */
  #isInComments = false;

  constructor(readonly text: string) {}

  refuses(piece: Lexeme): boolean {
    const { lexeme, context, offset, after, inFlow } = piece;
    if (context === "bare" || context === "flow") {
      this.#advance(piece);
      return [...lexeme.matchAll(/\n( *)\t/g)].some(([, spaces = ""]) =>
        this.#indents(spaces.length),
      );
    }
    if (context !== "space") {
      this.#advance(piece);
      return false;
    }
    const tab = lexeme.indexOf("\t");
    if (tab < 0) return false;
    const startsLine =
      after === undefined || after.context === "newline" || after.context === "block";
    if (!startsLine) return !inFlow && after.context === "seq-item-ind";
    if (this.#isInScalar) return this.#indents(this.#columnOf(offset + tab));
    // Between two comments, the parser skips any blanks.
    const isBetweenComments =
      this.#isInComments && /^\s*#/.test(this.text.slice(offset, offset + 512));
    return !inFlow && !isBetweenComments;
  }

  #columnOf(offset: number): number {
    return offset === 0 ? 0 : offset - this.text.lastIndexOf("\n", offset - 1) - 1;
  }

  #indents(spacesBeforeTab: number): boolean {
    return spacesBeforeTab <= this.#ownerColumn;
  }

  #advance({ context, offset, after, inFlow }: Lexeme): void {
    if (context === "newline" || context === "block") {
      this.#keyStart = undefined;
      if (context === "newline") return;
    }
    this.#isInScalar = context === "bare" || context === "flow";
    this.#isInComments =
      context === "comment" &&
      (after === undefined || ["newline", "block"].includes(after.context));
    if (context === "seq-item-ind" || (context === "map-value-ind" && !inFlow)) {
      this.#ownerColumn = this.#columnOf(this.#keyStart ?? offset);
      this.#keyStart = undefined;
    } else if (context !== "block") {
      this.#keyStart ??= offset;
    }
  }
}
