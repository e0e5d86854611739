/** Tests on literal types. The tables name the grammars here in their `compiler` column. */

/** False for `string`, and for a template such as `` `cache-${number}` ``. */
export type IsLiteral<V extends string | number> =
  Record<never, true> extends Record<V, true> ? false : true;

type Characters<S> = S extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type Digit = Characters<"0123456789">;
type Letter = Characters<"abcdefghijklm"> | Characters<"nopqrstuvwxyz">;

type NameCharacter = Letter | Digit | "-";

/** Three characters at a time, which costs the compiler less than one. */
type HasNameCharacters<S> = S extends `${infer A}${infer B}${infer C}${infer Rest}`
  ? [A | B | C] extends [NameCharacter]
    ? HasNameCharacters<Rest>
    : false
  : [Characters<S>] extends [NameCharacter]
    ? true
    : false;

type IsHyphenated<S> = S extends "" | `-${string}` | `${string}-` | `${string}--${string}`
  ? false
  : HasNameCharacters<S>;

export type IsSdkName<S extends string> = S extends Uppercase<S> ? false : IsHyphenated<S>;

export type IsPlugOrSlotName<S extends string> = S extends `${Digit}${string}`
  ? false
  : IsHyphenated<S>;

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

type IsBareSdkName<S extends string> = S extends "agent" | `${"project" | "try"}-${string}`
  ? false
  : IsSdkName<S>;

export type IsListedSdkName<S extends string> = S extends `${"project" | "try"}-${infer Name}`
  ? Name extends "system" | "sketch"
    ? false
    : IsBareSdkName<Name>
  : IsBareSdkName<S>;

export type IsReference<S extends string> = S extends `${infer Sdk}:${infer Name}`
  ? (Sdk extends "" ? true : IsBareSdkName<Sdk>) extends true
    ? IsPlugOrSlotName<Name>
    : false
  : false;
