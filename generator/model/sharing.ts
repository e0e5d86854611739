/** Makes sure that giving two schemas one shape hides no difference between them. */
import { eachOrFail, fail } from "../errors.js";
import type { Row } from "../tables/load.js";
import { splitLast, variantIn } from "./address.js";
import type { Shape } from "./model.js";
import { membersFrom, traitsOf } from "./traits.js";

interface Side {
  readonly shape: Shape;
  readonly file: string;
}

function traitsByAddress(address: string, { shape }: Side): Map<string, string[]> {
  const always = (): boolean => true;
  return new Map(
    membersFrom([address, { shape }], always).map(([at, member]) => [at, traitsOf(member, always)]),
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
