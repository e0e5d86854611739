/**
 * How the compiler refuses a wrong literal. A *compile error* is a sentence type, or `never` when
 * nothing is wrong or the value is known only at run time.
 */
import type { IsLiteral } from "./literals.js";

/** The argument's own type, or else the sentence, which the compiler's message then quotes. */
export type Checked<V, Errors> = [Errors] extends [never]
  ? V
  : [Extract<V, Uninferred>] extends [never]
    ? Sealed<Errors>
    : V;

/** The same type. Without it, inference searches the error types on every call, at twice the cost. */
type Sealed<Errors> = [Errors] extends [infer Sentence extends string] ? Sentence : never;

/** Like `Checked`, but it keeps the tag's literal type, by which an editor picks the keys to offer. */
export type CheckedVariant<V, Errors> = [Errors] extends [never]
  ? V
  : V & CompileError<Sealed<Errors>>;

declare const MARK: unique symbol;

/** Marks a constraint, which is what `V` is when it is left out or an editor is completing it. */
interface Uninferred {
  readonly [MARK]: true;
}

/** The sentence, when an argument is null or left out. */
export type LeftOut<V, Sentence> = 0 extends 1 & V
  ? never
  : [V] extends [null]
    ? Sentence
    : [Extract<V, Uninferred>] extends [never]
      ? never
      : Sentence;

/** No constraint, or else the sentence. For refusing a call through its `this`. */
export type Unless<Errors> = [Errors] extends [never] ? unknown : Errors;

/** A type that nothing has, such as that of a method which this kind lacks. */
export interface CompileError<Sentence> {
  readonly [MARK]: Sentence;
}

/** Any text, with `T` offered for completion. */
export type OrAnyText<T> = T | (string & {});

/** Any object, with the keys of `T` offered for completion. An error type does the checking. */
export type Like<T> = Partial<T> | object | Uninferred;

/** Takes `unknown` too, while it keeps the completions of `T`. */
export type OrUnknown<T> = T | NonNullable<unknown> | null | undefined;

/** The literals among `V`, which are all that the compiler can judge. */
export type Literals<V> = 0 extends 1 & V
  ? never
  : V extends string | number
    ? IsLiteral<V> extends true
      ? V
      : never
    : never;

/** The keys of `V` that are spelt out. */
export type KeysOf<V> = V extends object ? Literals<keyof V> : never;
export type FieldOf<V, Key> = V extends object ? (Key extends keyof V ? V[Key] : never) : never;
export type ValuesOf<V> = V extends object ? V[keyof V] : never;
export type ItemsOf<V> = V extends readonly (infer Item)[] ? Item : never;

type RequiredKeys<T> = keyof {
  [Key in keyof T as string extends Key ? never : object extends Pick<T, Key> ? never : Key]: true;
};

/** `T` as a variable would hold it. What lies inside an object is left to its own error type. */
type Wide<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends readonly (infer Item)[]
      ? readonly Wide<Item>[]
      : T extends object
        ? object
        : T;

/** `V` extends this if its keys are known: not so for `any` or `Record<string, unknown>`. */
export type WithKnownKeys<V> = string extends keyof V ? never : object;

/** Unlike `Omit`, this keeps the named keys of a type that has an index signature. */
export type Except<T, Keys> = { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] };

export type WithOptional<T, Key extends keyof T> = Except<T, Key> & Partial<Pick<T, Key>>;

type Quoted<Key> = `'${Key & (string | number)}'`;

/** What each key of `T` takes. It does not depend on the argument, so it is worked out once. */
type Accepted<T> = { [Key in keyof T]-?: [Wide<T[Key]>] };

/**
 * What is wrong with the keys that `V` has. One that is undefined is no mistake: in a list of
 * object literals, the compiler gives each one its neighbours' keys in that way.
 */
export type GivenKeyErrors<V, T, Owner extends string, Key = keyof V> = Key extends keyof V
  ? Key extends keyof T
    ? [V[Key]] extends Accepted<T>[Key]
      ? never
      : unknown extends V[Key]
        ? never
        : `${Quoted<Key>} has the wrong type for ${Owner}`
    : [V[Key]] extends [undefined]
      ? never
      : `${Quoted<Key>} is not a key of ${Owner}`
  : never;

type MissingKey<V, Owner extends string, Key> = Key extends keyof V
  ? never
  : `${Owner} needs ${Quoted<Key>}`;

/** Every way in which `V` can fail to have the keys of `T`. */
export type KeyErrors<V, T, Owner extends string> =
  MissingKey<V, Owner, RequiredKeys<T>> | GivenKeyErrors<V, T, Owner>;

/** The same for the variant of `T` that the tag of `V` selects. `Noun` is `"plug"`, say. */
export type VariantErrors<V, T, Tag extends keyof T, Noun extends string, Known extends string> =
  V extends Readonly<Record<Tag, infer Name>>
    ? Literals<Name> extends infer Literal extends string
      ? Literal extends T[Tag]
        ? KeyErrors<V, Extract<T, Record<Tag, Literal>>, `the ${Literal} ${Noun}`>
        : `'${Literal}' is no ${Tag & string} of a ${Noun}${Known}`
      : never
    : V extends unknown
      ? `a ${Noun} needs ${Quoted<Tag>}`
      : never;

/** The sentence, when an entry with this tag has another name. */
export type Misnamed<Name, Tag, Fixed, Sentence> = [Literals<Tag>] extends [never]
  ? never
  : [Tag] extends [Fixed]
    ? Name extends Fixed
      ? never
      : Sentence
    : never;

export type Without<V, Keys extends string> = V extends unknown ? Omit<V, Keys> : never;

/** The sentence, when `V` is sure to have the key. */
export type IfPresent<V, Key extends string, Sentence> =
  V extends Readonly<Record<Key, NonNullable<unknown> | null>> ? Sentence : never;

/** The sentence, when `V` has none of the keys. */
export type IfMissing<V, Key, Sentence> = V extends unknown
  ? [Key & keyof V] extends [never]
    ? Sentence
    : never
  : never;
