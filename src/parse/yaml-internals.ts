/**
 * Every use of a private part of the `yaml` package. Its version is pinned for their sake, and
 * tests fail if an upgrade changes one.
 */
import { Composer, type CST, Lexer, type ParsedNode } from "yaml";

/** The lexer's steps that read a quoted or bracketed value. */
const STEPS = ["parseQuotedScalar", "parseFlowCollection"] as const;

type Step = (this: { indentNext: number }) => Generator<string, unknown>;

/** As in both tools, the later lines of a quoted or bracketed value may have any indentation. */
export function lenientLexer(): Lexer {
  const lexer = new Lexer();
  for (const name of STEPS) {
    const strict = Reflect.get(lexer, name) as Step;
    const lenient: Step = function* () {
      const required = this.indentNext;
      this.indentNext = 0;
      const next = yield* strict.call(this);
      this.indentNext = required;
      return next;
    };
    Reflect.set(lexer, name, lenient);
  }
  return lexer;
}

/** The wording of errors that a tool may tolerate. Those that it does not are refused later. */
const TOLERATED = /^(?:Comments must be separated|Invalid escape sequence \\')/;

export interface Composed {
  readonly root: ParsedNode | null;
  /** The first in the text. */
  readonly error: { readonly offset: number; readonly message: string } | undefined;
}

export function composeDocument(tokens: CST.Token[], length: number): Composed {
  // Scalars stay text, for each tool to resolve in its own way. The check of keys is quadratic.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false });
  let first: Composed["error"];
  // The composer's own handler makes an Error for each, and a megabyte of commas fills the heap.
  Object.assign(composer, {
    onError(
      source: number | number[] | { offset: number },
      _: string,
      message: string,
      isWarning?: boolean,
    ) {
      if (isWarning || TOLERATED.test(message)) return;
      const offset =
        typeof source === "number" ? source : "offset" in source ? source.offset : source[0];
      if (offset !== undefined && offset < (first?.offset ?? Infinity)) first = { offset, message };
    },
  });
  const [document] = composer.compose(tokens, true, length);
  const [stray] = document?.errors ?? [];
  const error = first ?? (stray && { offset: stray.pos[0], message: stray.message });
  return { root: document?.contents ?? null, error };
}
