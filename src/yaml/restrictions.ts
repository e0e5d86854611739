/** What YAML 1.2 allows and the tools' YAML 1.1 parsers refuse, or read another way. */
import { escapeUnprintable } from "../../runtime/values/text.js";
import type { Dialect } from "../../runtime/yaml/dialects.js";
import { type Context, type Lexeme, lexemesOf } from "./lexemes.js";
import { syntaxError } from "./syntax.js";

const FORBIDDEN = /(?![\t\n\x85])[\p{Cc}\p{Cs}\ufffe\uffff]/u;

export function refuseControlCharacters(text: string): void {
  // Most files are printable ASCII, which is far quicker to rule in.
  const found = /[^\t\n -~]/.test(text) ? FORBIDDEN.exec(text) : null;
  if (found === null) return;
  const character = escapeUnprintable(found[0]);
  throw syntaxError(found.index, `the character ${character} must be escaped, in double quotes`);
}

interface Restriction {
  /** Both tools, if unset. */
  readonly only?: Dialect["name"];
  readonly within: readonly Context[];
  readonly pattern: RegExp;
  readonly cause: string;
}

const QUOTED: Context[] = ["single-quoted-scalar", "double-quoted-scalar"];
const LINE_BREAK = "U+0085, U+2028 and U+2029 break the line; escape them, in double quotes";

const RESTRICTIONS: readonly Restriction[] = [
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
    within: ["flow"],
    pattern: /\?/,
    cause: "within brackets or braces, text with ? needs quotes",
  },
];

/** Text without any of these has nothing to refuse, and needs no second pass. */
const SUSPECT = /[\t?\x85\u2028\u2029]|%YAML|\\\/|[\s[{,]:|:[,[\]{}]/;

export function enforceRestrictions(text: string, dialect: Dialect): void {
  if (!SUSPECT.test(text)) return;
  const restrictions = RESTRICTIONS.filter(
    ({ only }) => only === undefined || only === dialect.name,
  );
  let hasExplicitKeys = false;
  for (const piece of lexemesOf(text)) {
    const { lexeme, context, offset } = piece;
    for (const { within, pattern, cause } of restrictions) {
      const found = within.includes(context) ? pattern.exec(lexeme) : null;
      if (found) throw syntaxError(offset + found.index, cause);
    }
    hasExplicitKeys ||= context === "explicit-key-ind";
    if (context === "map-value-ind" && !hasExplicitKeys && KEYLESS.has(piece.after?.context)) {
      throw syntaxError(offset, "a colon needs its key before it, on the same line");
    }
    const cause = dialect.name === "Workshop" ? workshopRestriction(piece, text) : undefined;
    if (cause !== undefined) throw syntaxError(offset, cause);
  }
}

const KEYLESS = new Set<Context | undefined>([
  undefined,
  "newline",
  "block",
  "seq-item-ind",
  "comma",
  "flow-map-start",
  "flow-seq-start",
]);

/** What Workshop's parser refuses because of what stands next to it. */
function workshopRestriction(
  { lexeme, context, offset, after, inFlow }: Lexeme,
  text: string,
): string | undefined {
  const next = text.charAt(offset + lexeme.length);
  if (context === "map-value-ind" && after?.context === "flow" && /[,[\]{}]/.test(next)) {
    return "Workshop takes this colon as part of the key; put a space after it";
  }
  const indents = after?.context === "newline" || after?.context === "seq-item-ind";
  // On a blank line, a tab after enough spaces does no harm.
  const isBlankLine = next === "\n" || next === "";
  const hasTab = isBlankLine ? text.startsWith("\n\t", offset - 1) : lexeme.includes("\t");
  if (context === "space" && indents && !inFlow && hasTab && next !== "#") {
    return "a tab cannot indent, not even on a blank line";
  }
  if (context === "block" && /^[ \n]*\t/.test(lexeme) && !/\d/.test(after?.lexeme ?? "")) {
    return "Workshop refuses a tab at the start of a block's text";
  }
  return undefined;
}
