/**
 * What the compiler knows of a builder. A *fact* is a key that has been set, such as `"version"`,
 * or an entry that has been added, such as `"plugs.cache"`.
 */
import type { KeysOf, Literals } from "./compile-errors.js";

/** The words, after a comma, when a builder knows none of the facts. */
export type Unset<Has, Facts, Words extends string> = [Facts & Has] extends [never]
  ? `, ${Words}`
  : "";

/** One sentence for all that is `Unset`. */
export type Needs<Owner extends string, List> = List extends `, ${infer Keys}`
  ? `${Owner} cannot be built until it has ${Keys}`
  : never;

/** The fact that a section has an entry of this name, if the name is one certain literal. */
export type Entry<Section extends string, Name, All = Name> = Name extends unknown
  ? [All] extends [Name]
    ? Entries<Section, Literals<Name>>
    : never
  : never;

export type Entries<Section extends string, Names> = `${Section}.${Names & string}`;

/** Those of the keys that `V` has. Data with unknown keys is assumed to have them all. */
export type GivenKeys<V, Keys extends string> = [KeysOf<V>] extends [never]
  ? Keys
  : Keys & KeysOf<V>;

export type Repeated<Has, Section extends string, Name, L = Literals<Name>> = L extends string
  ? `${Section}.${L}` extends Has
    ? `'${L}' is already one of the ${Section}: a name can be used only once`
    : never
  : never;
