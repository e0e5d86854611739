// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Text that the tools convert where an integer or a Boolean is due. */

/** Decimal, or prefixed, or octal after a leading zero. Single underscores may part the digits. */
export const INTEGER_TEXT =
  /^[+-]?(?:0[xX](?:_?[0-9a-fA-F])+|0[bB](?:_?[01])+|0[oO](?:_?[0-7])+|0(?:_?[0-7])*|[1-9](?:_?\d)*)$/;

function inEachCase(...words: string[]): string[] {
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return [...new Set([...words, ...capitalised, ...words.map((word) => word.toUpperCase())])];
}

/** A `lax` tool also takes any mix of cases, and the numbers 0 and 1. */
export const booleanWords = {
  workshop: {
    yes: inEachCase("1", "t", "true"),
    no: inEachCase("0", "f", "false"),
    lax: false,
  },
  sdkcraft: {
    yes: inEachCase("1", "t", "true", "y", "yes", "on"),
    no: inEachCase("0", "f", "false", "n", "no", "off"),
    lax: true,
  },
};
