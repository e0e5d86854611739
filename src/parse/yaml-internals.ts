/** The `yaml` package's lexer, made to take what both tools do and YAML 1.2 does not. */
import { Lexer } from "yaml";

/** The steps that read a quoted or bracketed value. They are private, and tests hold us to them. */
const STEPS = ["parseQuotedScalar", "parseFlowCollection"] as const;

type Step = (this: { indentNext: number }) => Generator<string, unknown>;

/** In this lexer the later lines of a quoted or bracketed value may have any indentation, or none. */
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
