/** The comments that silence a warning, on one line or in a whole file. */
import { ruleCodes, rules } from "../../generated/rules.js";
import { FILE_SUFFIX, IGNORE_MARK } from "../../runtime/builder/ignores.js";
import { type Diagnostic, isError } from "../../runtime/validation/diagnostic.js";
import { nearest, suggesting } from "../../runtime/values/suggest.js";
import { show } from "../../runtime/values/text.js";
import { lexemesOf } from "./lexemes.js";
import { diagnosticOf, Lines, type Span, type TextDiagnostic } from "./positions.js";

/** Codes are parted by commas or spaces. What follows a dash or two, or a colon, is the reason. */
const COMMENT = new RegExp(`^#\\s*${IGNORE_MARK}(${FILE_SUFFIX})?(?![\\w-]):?(.*)`);
const BEFORE_REASON = /\s(?:--|[-\u2013\u2014](?=\s|$))|:/;

/** Unset for a code that a rule has. */
export function checkCode(code: string): { readonly hint: string | undefined } | undefined {
  return Object.hasOwn(rules, code) ? undefined : { hint: suggesting(nearest(code, ruleCodes)) };
}

export function isIgnoreComment(comment: string): boolean {
  return COMMENT.test(comment);
}

/** A piece of a file that is not blank: a comment, or anything else. */
export interface Piece {
  readonly offset: number;
  readonly comment?: string | undefined;
}

export function* piecesOfYaml(text: string): Generator<Piece> {
  for (const { lexeme, sort, offset } of lexemesOf(text)) {
    if (sort !== "space" && sort !== "newline") {
      yield { offset, comment: sort === "comment" ? lexeme : undefined };
    }
  }
}

export interface Silence {
  readonly code: string;
  readonly reason: string;
  /** The line that it is about. Unset for the whole file. */
  readonly line: number | undefined;
}

export class Silencer {
  readonly silences: Silence[] = [];
  /** A diagnostic for each code in a comment that no rule has. */
  readonly unknownCodes: TextDiagnostic[] = [];
  readonly #silenced: Set<string>;

  /** `piecesOf` is called only for a text that may have such a comment. */
  constructor(text: string, piecesOf: (text: string) => Iterable<Piece>) {
    if (text.includes(IGNORE_MARK)) this.#read(text, piecesOf(text));
    this.#silenced = new Set(this.silences.map(({ line, code }) => `${String(line)} ${code}`));
  }

  /** Whether a comment about the line, or about the whole file, names the warning. */
  covers(diagnostic: Diagnostic, line: number | undefined): boolean {
    return (
      !isError(diagnostic) &&
      [line, undefined].some((each) => this.#silenced.has(`${String(each)} ${diagnostic.code}`))
    );
  }

  #read(text: string, pieces: Iterable<Piece>): void {
    const lines = new Lines(text);
    let waiting: Omit<Silence, "line">[] = [];
    for (const { offset, comment } of pieces) {
      const span = { start: offset, end: offset + (comment?.length ?? 0) };
      const position = lines.positionOf(span);
      const [, forFile, rest] = COMMENT.exec(comment ?? "") ?? [];
      for (const each of rest === undefined ? [] : this.#codesIn(rest, span)) {
        if (forFile) this.silences.push({ ...each, line: undefined });
        else waiting.push(each);
      }
      // On a line of its own, a comment is about the next line that has more than a comment.
      if (comment !== undefined && text.slice(offset - position.column + 1, offset).trim() === "") {
        continue;
      }
      for (const each of waiting) this.silences.push({ ...each, line: position.line });
      waiting = [];
    }
  }

  #codesIn(words: string, span: Span): Omit<Silence, "line">[] {
    const { index = words.length, 0: mark = "" } = BEFORE_REASON.exec(words) ?? {};
    const reason = words.slice(index + mark.length).trim();
    return (words.slice(0, index).match(/[^\s,]+/g) ?? [""]).flatMap((code) => {
      const unknown = checkCode(code);
      if (!unknown) return { code, reason };
      const diagnostic = diagnosticOf("unknown-code", [], { value: show(code) }, unknown.hint);
      this.unknownCodes.push({ diagnostic, span });
      return [];
    });
  }
}
