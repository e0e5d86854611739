/** What YAML 1.2 allows and the tools' YAML 1.1 parsers refuse, or read another way. */
import { escapeUnprintable } from "../../generated/runtime/text.js";
import type { Dialect } from "./dialects.js";
import { type Context, lexemesOf } from "./lexemes.js";
import { syntaxError } from "./syntax.js";

const FORBIDDEN = /(?![\t\n\x85])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

export function refuseControlCharacters(text: string): void {
  // Most files are printable ASCII, which is far quicker to rule in.
  const found = /[^\t\n -~]/.test(text) ? FORBIDDEN.exec(text) : null;
  if (found === null) return;
  const character = escapeUnprintable(found[0]);
  throw syntaxError(found.index, `the character ${character} must be escaped, in double quotes`);
}

interface Refusal {
  /** Both tools, if unset. */
  readonly only?: Dialect["name"];
  readonly within: readonly Context[];
  readonly pattern: RegExp;
  readonly cause: string;
}

const QUOTED: Context[] = ["single-quoted-scalar", "double-quoted-scalar"];
const LINE_BREAK = "U+0085, U+2028 and U+2029 break the line; escape them, in double quotes";

const REFUSALS: readonly Refusal[] = [
  {
    within: ["bare", "flow", "block", "comment"],
    pattern: /[\x85\u2028\u2029]/,
    cause: LINE_BREAK,
  },
  { within: QUOTED, pattern: /\x85|[ \t][\u2028\u2029]|[\u2028\u2029][ \t]/, cause: LINE_BREAK },
  {
    within: ["flow"],
    pattern: /^:/,
    cause: "within brackets or braces, text that starts with : needs quotes",
  },
  {
    only: "Workshop",
    within: ["directive-line"],
    pattern: /^%YAML\s+1\.2/,
    cause: "Workshop refuses %YAML 1.2",
  },
  {
    only: "Workshop",
    within: ["double-quoted-scalar"],
    pattern: /^[^\\]*(?:\\[^/][^\\]*)*\\\//,
    cause: "Workshop refuses the escape \\/; write / alone",
  },
  {
    only: "SDKcraft",
    within: ["bare", "flow", "space"],
    pattern: /\t/,
    cause: "SDKcraft refuses a tab outside quotes and blocks",
  },
  {
    only: "SDKcraft",
    within: ["flow"],
    pattern: /\?/,
    cause: "within brackets or braces, text with ? needs quotes",
  },
];

/** Text without any of these has nothing to refuse, and needs no second pass. */
const SUSPECT = /[\t?\x85\u2028\u2029]|%YAML|\\\/|[\s[{,]:\S/;

export function refuseWhatToolsRefuse(text: string, dialect: Dialect): void {
  if (!SUSPECT.test(text)) return;
  const refusals = REFUSALS.filter(({ only }) => only === undefined || only === dialect.name);
  let afterBareText = false;
  for (const { lexeme, context, offset } of lexemesOf(text)) {
    for (const { within, pattern, cause } of refusals) {
      const found = within.includes(context) ? pattern.exec(lexeme) : null;
      if (found) throw syntaxError(offset + found.index, cause);
    }
    if (context !== "space" && context !== "newline") afterBareText = context === "bare";
    else if (afterBareText && lexeme.startsWith("\t") && text[offset - 1] === "\n") {
      throw syntaxError(offset, "a tab cannot indent, not even on a blank line");
    }
  }
}
