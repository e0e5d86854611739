/** The grammars of the format. A plain string is a piece of a larger pattern. */

// $each patterns
/** $doc */
export const $pattern = $source;
