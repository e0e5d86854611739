/** Tests on literal types. */

/** False for `string`, and for a template such as `` `cache-${number}` ``. */
export type IsLiteral<V extends string | number> =
  Record<never, true> extends Record<V, true> ? false : true;

type Characters<S> = S extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
export type Digit = Characters<"0123456789">;
export type Letter = Characters<"abcdefghijklm"> | Characters<"nopqrstuvwxyz">;

/** Three characters at a time, which costs the compiler less than one. */
type HasOnly<S, Alphabet> = S extends `${infer A}${infer B}${infer C}${infer Rest}`
  ? [A | B | C] extends [Alphabet]
    ? HasOnly<Rest, Alphabet>
    : false
  : [Characters<S>] extends [Alphabet]
    ? true
    : false;

/** The generator reads the alphabet and the refused forms off the name's pattern. */
export type IsName<S, Alphabet, Refused> = S extends Refused ? false : HasOnly<S, Alphabet>;

/** The length of a text, counted no further than 200. */
export type Length<S, Seen extends 0[] = []> = Seen["length"] extends 200
  ? 200
  : S extends `${string}${infer Rest}`
    ? Length<Rest, [...Seen, 0]>
    : Seen["length"];

type CompareDigit<A extends string, B extends string> = A extends B
  ? "="
  : "0123456789" extends `${string}${A}${string}${B}${string}`
    ? "<"
    : ">";

/** The longer numeral is the greater. Between equally long ones, the first difference decides. */
type CompareNumerals<A, B, SoFar = "="> = A extends `${infer FirstA}${infer RestA}`
  ? B extends `${infer FirstB}${infer RestB}`
    ? CompareNumerals<RestA, RestB, SoFar extends "=" ? CompareDigit<FirstA, FirstB> : SoFar>
    : ">"
  : B extends ""
    ? SoFar
    : "<";

/** `"<"`, `"="` or `">"`, for a whole limit that is not negative. */
export type Compare<N extends number, Limit extends number> = `${N}` extends `-${string}`
  ? "<"
  : CompareNumerals<`${N}`, `${Limit}`>;
