/** The comment that silences a warning. */
import { rules } from "../../generated/rules.js";
import { diagnose, isError } from "../../runtime/validation/diagnostic.js";
import { didYouMean } from "../../runtime/values/suggest.js";
import { show } from "../../runtime/values/text.js";
import { lexemesOf } from "../parse/lexemes.js";
import { Lines } from "../parse/positions.js";
import type { FileDiagnostic } from "./diagnostics.js";

const MARK = "workshop-defs-ignore";

/** Codes are parted by commas or spaces. What follows a dash or two, or a colon, is the reason. */
const COMMENT = new RegExp(`^#\\s*${MARK}(?![\\w-]):?(.*)`);

/** Unset for a code that a rule has. */
export function checkCode(code: string): { readonly hint: string | undefined } | undefined {
  if (Object.hasOwn(rules, code)) return undefined;
  const warnings = Object.values(rules).filter(({ severity }) => severity === "warning");
  return {
    hint: didYouMean(
      code,
      warnings.map((rule) => rule.code),
    ),
  };
}

export class Silencer {
  /** A diagnostic for each code in a comment that no rule has. */
  readonly unknownCodes: FileDiagnostic[] = [];
  /** Each line, with a code that is silenced on it. */
  readonly #silenced = new Set<string>();

  /** `text` must be valid YAML, or empty. */
  constructor(
    readonly file: string,
    text: string,
  ) {
    if (!text.includes(MARK)) return;
    const lines = new Lines(text);
    let waiting: string[] = [];
    for (const { lexeme, sort, offset } of lexemesOf(text)) {
      if (sort === "space" || sort === "newline") continue;
      const position = lines.positionOf({ start: offset, end: offset + lexeme.length });
      const codes = sort === "comment" ? this.#codesIn(lexeme, position) : [];
      const isOwnLine =
        sort === "comment" && text.slice(offset - position.column + 1, offset).trim() === "";
      for (const code of [...codes, ...waiting]) {
        this.#silenced.add(`${String(position.line)} ${code}`);
      }
      // On a line of its own, a comment is about the next line that has more than a comment.
      waiting = isOwnLine ? [...new Set([...waiting, ...codes])] : [];
    }
  }

  allows(diagnostic: FileDiagnostic): boolean {
    const { file, line, code } = diagnostic;
    return (
      isError(diagnostic) || file !== this.file || !this.#silenced.has(`${String(line)} ${code}`)
    );
  }

  #codesIn(comment: string, position: ReturnType<Lines["positionOf"]>): string[] {
    const rest = COMMENT.exec(comment)?.[1];
    if (rest === undefined) return [];
    const [listed = ""] = rest.split(/\s(?:--|[-–—](?:\s|$))|:/, 1);
    const codes = listed.match(/[^\s,]+/g) ?? [""];
    return codes.filter((code) => {
      const unknown = checkCode(code);
      if (unknown) {
        const diagnostic = diagnose(rules["unknown-code"], [], { value: show(code) }, unknown.hint);
        this.unknownCodes.push({ file: this.file, ...diagnostic, ...position });
      }
      return !unknown;
    });
  }
}
