/**
 * How the compiler refuses a wrong literal. An argument's *errors* are a union of sentence types,
 * which is `never` when nothing is wrong or the value is known only at run time.
 */

/** The argument's own type, or else one that puts a sentence at each mistake for the compiler to quote. */
export type Checked<V, Errors, Docs = unknown> = [Errors] extends [never]
  ? V & Deferred<V, Docs>
  : Opaque<Rejected<V, Errors>> | WhileGeneric<Errors>;

/** Like `Checked`, but even a wrong argument keeps its keys, for an editor to offer the rest. */
export type CheckedKeys<V, Errors, T> = [Errors] extends [never]
  ? V & Opaque<Documented<V, T>>
  : Opaque<Rejected<V, Errors, true>> | WhileGeneric<Errors>;

/** `T`, or else the sentence. For refusing a call through its `this`, or a callback through its result. */
export type Unless<Errors, T = unknown> = [Errors] extends [never]
  ? T
  : Opaque<Errors> | WhileGeneric<Errors>;

/**
 * `never`, once the errors are known. In a generic function they are not, and then this is a mapped
 * type with optional keys only, to which the compiler lets anything be assigned. The index
 * signature keeps it from counting the keys of an object literal as excess.
 */
type WhileGeneric<Errors> = OrOpen<AnyKeysOf<[Errors] extends [unknown] ? never : never>>;
type OrOpen<T> = T | (T & Readonly<Record<string, OrUnknown<never>>>);
type AnyKeysOf<T> = { [Key in keyof T]?: unknown };

/** The same type, hidden from inference, which would search it on every call at twice the cost. */
type Opaque<T> = [T] extends [infer Same] ? Same : never;

/** `Docs`, once `V` is known. Seen earlier, it would pass for `{}`, and `V` would not be inferred. */
type Deferred<V, Docs> = [V] extends [unknown] ? Docs : unknown;

type Rejected<V, Errors, KeepsKeys = false> = [Extract<V, Uninferred>] extends [never]
  ? Marked<V, Errors, KeepsKeys>
  : V;

interface ErrorsAt<Key = unknown, Errors = unknown> {
  readonly key: Key;
  readonly errors: Errors;
}

/** Errors that belong to one key or item, which is then what an editor underlines. */
export type At<Key, Errors> = [Errors] extends [never] ? never : ErrorsAt<Key, Errors>;

type Within<Errors, Key> = Errors extends ErrorsAt<Key, infer Inner> ? Inner : never;

type Marked<V, Errors, KeepsKeys> = [Extract<Errors, ErrorsAt>] extends [never]
  ? [V] extends [string | readonly unknown[]]
    ? CompileError<OneOf<Errors>>
    : [KeepsKeys, V] extends [true, object]
      ? V & CompileError<OneOf<Errors>>
      : OneOf<Errors>
  : {
      [Key in keyof V]: [Within<Errors, Key>] extends [never]
        ? V[Key]
        : Marked<V[Key], Within<Errors, Key>, KeepsKeys>;
    };

/** One sentence reads better than a union of them, which the compiler cuts short. */
type OneOf<Union> = (Union extends unknown ? (get: () => Union) => void : never) extends (
  get: infer All,
) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;

declare const MARK: unique symbol;

/** A type that nothing has. For text the bare sentence would be a completion, and for a list, an item's type. */
export interface CompileError<Sentence> {
  readonly [MARK]: Sentence;
}

/** Marks a constraint, which is what `V` is when it is left out or an editor is completing it. */
export interface Uninferred {
  readonly [MARK]: true;
}

/** Any text, with `T` offered for completion. */
export type OrAnyText<T> = T | (string & {});

/** Any object, with the keys of `T` offered for completion. An error type does the checking. */
export type Like<T> = Partial<T> | object | Uninferred;

/** Takes `unknown` too, while it keeps the completions of `T`. */
export type OrUnknown<T> = T | NonNullable<unknown> | null | undefined;

/** The keys of `T`, for their doc comments alone. */
export type DocsOf<T> = { readonly [Key in keyof T]?: unknown };

/** The same at every level of `V`, with each variant chosen by the literals that `V` has. */
type Documented<V, T> = [V] extends [readonly unknown[]]
  ? {
      readonly [Index in keyof V]: Documented<
        V[Index],
        T extends readonly (infer Item)[] ? ItemFor<V[Index], Item> : never
      >;
    }
  : [V] extends [object]
    ? KeysWithin<V, VariantFor<V, Extract<T, object>>>
    : unknown;

/** A selector repeats the keys of what it selects, and an editor shows no docs for a key that two types have. */
type ItemFor<V, Item> = keyof V extends keyof WithoutSelectors<Item>
  ? WithoutSelectors<Item>
  : Item;

type WithoutSelectors<T> = T extends object
  ? string extends keyof T
    ? T
    : [PatternKeys<T>] extends [never]
      ? T
      : never
  : T;

type PatternKeys<T> = keyof {
  [Key in keyof T as Record<never, never> extends Record<Key, 0> ? Key : never]: 0;
};

type KeysWithin<V, T> = [T] extends [never]
  ? unknown
  : string extends keyof T
    ? { readonly [Key in keyof V]: Documented<V[Key], T[keyof T]> }
    : { readonly [Key in keyof T]?: Key extends keyof V ? Documented<V[Key], T[Key]> : unknown };

/** The members of `T` that no literal of `V` rules out. */
type VariantFor<V, T> = T extends unknown
  ? [Clashes<V, T, keyof V & keyof T>] extends [never]
    ? T
    : never
  : never;

type Clashes<V, T, Key> = Key extends keyof V & keyof T
  ? [T[Key]] extends [string]
    ? [V[Key] & T[Key]] extends [never]
      ? string extends T[Key]
        ? never
        : Key
      : never
    : never
  : never;
