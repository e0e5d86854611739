/** How each tool's reading of YAML departs from version 1.2. */
import type { CST } from "yaml";
import { type Resolve, resolveAsGo, resolveAsPython } from "./bare-scalars.js";

/** A lexeme's sort. A bare scalar in `[ ]` or `{ }` is `flow`. */
export type LexemeSort = CST.TokenType | "bare" | "flow" | "block";

/** Text that YAML 1.2 allows, and that a tool refuses or reads another way. */
export interface Restriction {
  readonly within: readonly LexemeSort[];
  readonly pattern: RegExp;
  readonly cause: string;
}

export interface Dialect {
  readonly name: string;
  readonly resolve: Resolve;
  /**
   * Whether values are read straight into typed fields, as in Go. Then text takes any scalar as it
   * is written, and null means "not given". Otherwise scalars are typed first and converted after.
   */
  readonly hasTypedFields: boolean;
  /** The text that passes for a Boolean. A `lax` tool also takes any mix of cases, and 0 and 1. */
  readonly booleans: { readonly yes: string[]; readonly no: string[]; readonly lax: boolean };
  /** Bare text that the parser takes for something else. */
  readonly operators: readonly string[];
  readonly takesWholeFloats: boolean;
  readonly takesRepeatedAnchors: boolean;
  readonly ignoresUnknownTags: boolean;
  readonly ignoresLaterDocuments: boolean;
  /** Whether the colon in `{a:}` ends the key. */
  readonly takesColonBeforeBracket: boolean;
  /** Whether a block's text may start with a tab, when its header gives no indentation. */
  readonly takesTabAtBlockStart: boolean;
  readonly restrictions: readonly Restriction[];
}

export const ANCHOR_NAME = /^[\w-]+$/;

const LINE_BREAK = "U+0085, U+2028 and U+2029 break the line; escape them, in double quotes";

/** A backslash that is not itself escaped, and what follows it. */
function escapeOf(source: string): Omit<Restriction, "cause"> {
  const pattern = new RegExp(String.raw`^[^\\]*(?:\\(?!${source})[^][^\\]*)*\\(?:${source})`);
  return { within: ["double-quoted-scalar"], pattern };
}

const IN_BOTH: readonly Restriction[] = [
  {
    within: ["bare", "flow", "block", "comment"],
    pattern: /[\x85\u2028\u2029]/,
    cause: LINE_BREAK,
  },
  {
    within: ["single-quoted-scalar", "double-quoted-scalar"],
    pattern: /\x85|[ \t][\u2028\u2029]|[\u2028\u2029][ \t]/,
    cause: LINE_BREAK,
  },
  {
    within: ["flow"],
    pattern: /^:/,
    cause: "within brackets or braces, text that starts with : needs quotes",
  },
  { within: ["flow"], pattern: /\?/, cause: "within brackets or braces, text with ? needs quotes" },
];

/** Text without any of these breaks no restriction of either tool, and needs no second pass. */
export const MAY_BE_RESTRICTED = /[\t?\x85\u2028\u2029]|%YAML|\\[/'uU]|[\s[{,]:|:[,[\]{}]/;

function inEachCase(...words: string[]): string[] {
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return [...new Set([...words, ...capitalised, ...words.map((word) => word.toUpperCase())])];
}

const workshop: Dialect = {
  name: "Workshop",
  resolve: resolveAsGo,
  hasTypedFields: true,
  booleans: { yes: inEachCase("1", "t", "true"), no: inEachCase("0", "f", "false"), lax: false },
  operators: [],
  takesWholeFloats: false,
  takesRepeatedAnchors: true,
  ignoresUnknownTags: true,
  ignoresLaterDocuments: true,
  takesColonBeforeBracket: false,
  takesTabAtBlockStart: false,
  restrictions: [
    ...IN_BOTH,
    { within: ["directive-line"], pattern: /^%YAML\s+1\.2/, cause: "Workshop refuses %YAML 1.2" },
    { ...escapeOf("/"), cause: "Workshop refuses the escape \\/; write / alone" },
    {
      ...escapeOf("(?:u|U0000)[dD][89a-fA-F]"),
      cause:
        "Workshop refuses an escape of half a surrogate pair; write the character itself, or as \\U and eight digits",
    },
  ],
};

const sdkcraft: Dialect = {
  name: "SDKcraft",
  resolve: resolveAsPython,
  hasTypedFields: false,
  booleans: {
    yes: inEachCase("1", "t", "true", "y", "yes", "on"),
    no: inEachCase("0", "f", "false", "n", "no", "off"),
    lax: true,
  },
  operators: ["=", "<<"],
  takesWholeFloats: true,
  takesRepeatedAnchors: false,
  ignoresUnknownTags: false,
  ignoresLaterDocuments: false,
  takesColonBeforeBracket: true,
  takesTabAtBlockStart: true,
  restrictions: [
    ...IN_BOTH,
    {
      within: ["bare", "flow", "space"],
      pattern: /\t/,
      cause: "SDKcraft refuses a tab outside quotes and blocks",
    },
    { ...escapeOf("'"), cause: "SDKcraft refuses the escape \\'; write ' alone" },
  ],
};

export const dialects = { workshop, sdkcraft };

export type DialectName = keyof typeof dialects;

/** Whether a value goes into a typed field. Beneath a shape that is read as `typed`, none does. */
export function isTypedField(dialect: Dialect, typed: boolean): boolean {
  return dialect.hasTypedFields && !typed;
}
