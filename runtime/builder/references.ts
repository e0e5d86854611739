/** Typed references from one builder to the entries of another. */
import { type AnyBuilder, nameOf } from "./builder.js";

/** The text `OWNER:NAME`, typed with what it names, such as a `"plug"` of the interface `"mount"`. */
export type Reference<Side extends string = string, Tag extends string = string> = string & {
  readonly "~refersTo": readonly [Side, Tag];
};

/** The name is checked where the reference is used. */
export function referenceTo<Side extends string, Tag extends string>(
  builder: AnyBuilder,
  name: unknown,
): Reference<Side, Tag> {
  return `${nameOf(builder)}:${String(name)}` as Reference<Side, Tag>;
}

export type OtherSide<V, Side extends string> = 0 extends 1 & V
  ? never
  : V extends Reference<infer Given>
    ? Side extends Given
      ? never
      : `this is a reference to a ${Given}, where one to a ${Side} is due`
    : never;

export type OtherTag<A, B> = 0 extends 1 & (A | B)
  ? never
  : [A, B] extends [
        Reference<infer First, infer FirstTag>,
        Reference<infer Second, infer SecondTag>,
      ]
    ? [FirstTag & SecondTag] extends [never]
      ? `a ${FirstTag} ${First} cannot go with a ${SecondTag} ${Second}: their interfaces differ`
      : never
    : never;
