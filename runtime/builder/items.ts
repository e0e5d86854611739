/** Tells the items of a list apart. */
import type { Identity } from "../validation/shape.js";
import type { KindSpec } from "../validation/spec.js";
import { withoutPrefix } from "../values/text.js";
import { isMapping, isString, type Mapping, own } from "../values/values.js";

export function identityOf({ shape }: KindSpec, key: string): Identity {
  const list = own(shape.fields, key);
  return (list?.type === "list" ? list.identity : undefined) ?? { keys: [] };
}

/** Whether the item has each of the given values, prefixes aside. */
export function hasValues(item: unknown, given: Mapping, { prefixes = [] }: Identity): boolean {
  const bare = (value: unknown): unknown =>
    isString(value) ? withoutPrefix(value, prefixes) : value;
  return (
    isMapping(item) &&
    Object.entries(given).every(([key, value]) => bare(item[key]) === bare(value))
  );
}
