/** Adds and removes the items of a list, any of which may hold another builder. */
import type { Mapping } from "../values/values.js";
import { addStep, type AnyBuilder, isBuilder, nameOf, STATE, withTag } from "./builder.js";
import { identityOf } from "./items.js";

/** A name without its prefix. A builder's name is not known to the compiler. */
export type Unprefixed<Name, Prefix extends string> = Name extends string
  ? Name extends `${Prefix}${infer Bare}`
    ? Bare
    : Name
  : string;

export type OtherKind<V, K extends string> = [V] extends [AnyBuilder]
  ? K extends V[typeof STATE]["kind"]
    ? never
    : `only a builder of the kind ${K} can be listed; list any other SDK by its name`
  : never;

/** Puts the listed name in the place of a builder. One of another kind is left for `validate` to refuse. */
function withListedName(
  owner: AnyBuilder,
  key: string,
  given: Mapping,
): [Mapping, AnyBuilder | undefined] {
  const {
    keys: [first = ""],
    holds,
  } = identityOf(owner[STATE].spec, key);
  const held = given[first];
  if (!isBuilder(held) || held[STATE].kind !== holds?.kind) return [given, undefined];
  return [{ ...given, [first]: holds.prefix + nameOf(held) }, held];
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function addItem<Next>(
  owner: AnyBuilder,
  key: string,
  given: Mapping,
  attributes?: unknown,
): Next {
  const [keys, held] = withListedName(owner, key, given);
  return addStep(owner, {
    op: "append",
    key,
    value: withTag(attributes, keys),
    held: held?.[STATE],
  });
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function removeItems<Next>(owner: AnyBuilder, key: string, given: Mapping): Next {
  return addStep(owner, { op: "removeItems", key, value: withListedName(owner, key, given)[0] });
}
