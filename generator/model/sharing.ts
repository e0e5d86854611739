/** Gives two schemas one shape, and makes sure that this hides no difference between them. */
import { eachOrFail, fail, type Origin } from "../errors.js";
import { addTaggedVariant } from "../schema/choices.js";
import type { Row } from "../tables/load.js";
import { splitLast, variantIn } from "./address.js";
import { taggedOf } from "./create.js";
import type { Shape } from "./model.js";
import { membersFrom, traitsOf } from "./traits.js";

interface Side {
  readonly shape: Shape;
  readonly file: string;
}

function traitsByAddress(address: string, { shape }: Side): Map<string, string[]> {
  const always = (): boolean => true;
  return new Map(
    membersFrom([address, { shape }], always).map(([at, member]) => [
      at,
      traitsOf(member, always).map(({ words }) => words),
    ]),
  );
}

/** The other schema may have more variants and more optional keys: gaining those is the point. */
export function compareShared(
  address: string,
  { own, other }: Readonly<Record<"own" | "other", Side>>,
  { origin, except = [] }: Row<"amendments">,
  notes: Set<string>,
): void {
  const [ours, theirs] = [traitsByAddress(address, own), traitsByAddress(address, other)];
  const holderOf = (at: string): string => splitLast(at)[0];
  const remedy = 'amend one of them, or list it under "except"';
  eachOrFail(new Set([...ours.keys(), ...theirs.keys()]), (at) => {
    const [mine, yours] = [ours.get(at), theirs.get(at)];
    if (except.some((each) => `${at}.`.startsWith(`${each}.`))) return;
    // What lies within a key that one side lacks has been spoken for.
    if (at !== address && !(ours.has(holderOf(at)) && theirs.has(holderOf(at)))) return;
    if (yours === undefined) {
      fail(origin, `${other.file} lacks ${at}, so sharing would lose it; add or remove it`);
    }
    if (mine === undefined) {
      if (yours.includes("required")) {
        fail(origin, `${own.file} lacks ${at}, which ${other.file} requires; ${remedy}`);
      }
      if (variantIn(splitLast(at)[1]) === undefined) {
        notes.add(`${origin}: ${own.file} lacks ${at}, and gains it by sharing`);
      }
      return;
    }
    const only = (these: string[], those: string[]): string =>
      these.filter((each) => !those.includes(each)).join("; ");
    const [left, right] = [only(mine, yours), only(yours, mine)];
    if (left === "" && right === "") return;
    fail(
      origin,
      `${at} has "${left || "no such rule"}" in ${own.file}, but "${right || "no such rule"}" in ${other.file}; ${remedy}`,
    );
  });
}

/**
 * A mapping with the names and variants of `shared`, and the other options of `own` beside them: one
 * with a constant tag as a variant, and one without as the alternative.
 */
export function extend(shared: Shape, own: Shape, origin: Origin): Shape {
  if (shared.type !== "map" || shared.value.type !== "tagged" || own.type !== "map") {
    fail(origin, '"at" goes with a mapping, and one of variants in the other schema');
  }
  if (own.key.checks.length > 0) fail(own.key.origin, "sharing would lose these rules for names");
  const { tag, common, variants } = shared.value;
  const union = { ...taggedOf(own.value.origin, tag, common), variants: new Map(variants) };
  for (const option of own.value.type === "either" ? own.value.options : [own.value]) {
    if (option.type === "map" && option.value.type === "any") continue;
    if (option.type !== "object") fail(option.origin, "only an object can extend what is shared");
    const key = option.fields.find(({ required }) => required)?.key;
    if (option.fields.some((field) => field.key === tag)) addTaggedVariant(union, option);
    else if (key !== undefined && !union.alternative) union.alternative = { key, shape: option };
    else fail(option.origin, `one object at most may lack "${tag}", and it needs a required key`);
  }
  return { ...own, key: shared.key, value: union };
}
