/** Compares the traits that one thing had with those that it has. */
import { appliesTo } from "../../runtime/validation/shape.js";
import { listOf } from "../../runtime/values/text.js";
import { fingerprint, isList, isMapping } from "../../runtime/values/values.js";
import { listed, type Trait, type ValueTrait } from "../model/traits.js";
import { type Narrowing, narrows } from "./narrowing.js";

export type Mark = "breaking" | "may break" | undefined;

export interface Change {
  readonly text: string;
  readonly mark: Mark;
}

const MARKS: Record<Narrowing, Mark> = { yes: "breaking", unsure: "may break", no: undefined };

function isValueTrait(trait: Trait): trait is Trait & ValueTrait {
  return "of" in trait;
}

/** Two traits of one topic are told as one change. Unset for a trait that stands alone. */
function topicOf(trait: Trait): string | undefined {
  if (["relation", "spelling", "place", "setting", "remark"].includes(trait.is)) return undefined;
  return JSON.stringify([
    trait.is,
    trait.kinds,
    trait.is === "bound" && [trait.of, trait.op.charAt(0)],
  ]);
}

type Pair = readonly [old: Trait | undefined, fresh: Trait | undefined];

export function changesBetween(before: readonly Trait[], after: readonly Trait[]): Change[] {
  const without = (these: readonly Trait[], those: readonly Trait[]): Trait[] =>
    these.filter((one) => !those.some((other) => fingerprint(one) === fingerprint(other)));
  const [lost, gained] = [new Set(without(before, after)), without(after, before)];
  const pairs = gained.map((fresh): Pair => {
    const old = [...lost].find(
      (each) => topicOf(each) !== undefined && topicOf(each) === topicOf(fresh),
    );
    if (old) lost.delete(old);
    return [old, fresh];
  });
  return [...pairs, ...[...lost].map((old): Pair => [old, undefined])].flatMap(
    ([old, fresh]): Change | [] => {
      const trait = fresh ?? old;
      if (trait === undefined) return [];
      if (!isValueTrait(trait)) {
        return { text: describe(old, fresh), mark: markOf(old, fresh, after) };
      }
      // What is in force is all the tests together, so one that others imply changes nothing.
      const [refuses, allows] = [narrowing(fresh, before), narrowing(old, after)];
      return refuses === "no" && allows === "no"
        ? []
        : { text: describe(old, fresh), mark: MARKS[refuses] };
    },
  );
}

/** The worst among the kinds that the trait is for. */
function narrowing(trait: Trait | undefined, others: readonly Trait[]): Narrowing {
  if (trait === undefined || !isValueTrait(trait)) return "no";
  const tests = others.filter(isValueTrait);
  const verdicts = (trait.kinds ?? [undefined]).map((kind) =>
    narrows(
      trait,
      tests.filter((each) => appliesTo(each, kind)),
    ),
  );
  return (["yes", "unsure"] as const).find((each) => verdicts.includes(each)) ?? "no";
}

function markOf(old: Trait | undefined, fresh: Trait | undefined, after: readonly Trait[]): Mark {
  if (old?.is === "type" && fresh?.is === "type") return markOfTypes(old.types, fresh.types);
  if (old?.is === "value" && fresh?.is === "value") {
    const [had, has] = [leavesOf(old.value), leavesOf(fresh.value)];
    if (had.some(({ place }) => !has.some((each) => each.place === place))) return "breaking";
    return had.every(({ words }) => has.some((each) => each.words === words))
      ? undefined
      : "may break";
  }
  switch ((fresh ?? old)?.is) {
    // A file may lack a key that is now required, and a program may read one that is now optional.
    case "presence":
      return "breaking";
    case "openness":
    case "severity":
      return fresh && "isStrict" in fresh && fresh.isStrict ? "breaking" : undefined;
    case "spelling":
    case "place":
      return fresh ||
        after.some(
          (each) =>
            each.is === "spelling" && each.kinds === undefined && old?.words.endsWith(each.words),
        )
        ? undefined
        : "breaking";
    case "relation":
      return fresh && "may break";
    case "default":
    case "setting":
      return "may break";
    default:
      return undefined;
  }
}

/** A narrower type refuses files. A wider one may keep a program that reads the key from compiling. */
function markOfTypes(before: readonly string[], after: readonly string[]): Mark {
  const takes = (types: readonly string[], type: string): boolean =>
    types.includes(type) ||
    types.includes("any") ||
    (type === "integer" && types.includes("number"));
  if (!before.every((type) => takes(after, type))) return "breaking";
  return after.every((type) => takes(before, type.replace(/^number$/, "integer")))
    ? undefined
    : "may break";
}

/** Each scalar in a constant. An item of a list is its own place. */
function leavesOf(
  value: unknown,
  path: readonly string[] = [],
): { place: string; words: string }[] {
  if (isMapping(value)) {
    return Object.entries(value).flatMap(([key, item]) => leavesOf(item, [...path, key]));
  }
  const place = path.join(".");
  const wordsOf = (item: unknown): string => `${listed([item])}${place && ` in ${place}`}`;
  return isList(value)
    ? value.map((item) => ({ place: wordsOf(item), words: wordsOf(item) }))
    : [{ place, words: wordsOf(value) }];
}

/** A longer list is told by what it lost and gained. */
const MOST_SHOWN_VALUES = 8;

function describe(old: Trait | undefined, fresh: Trait | undefined): string {
  if (old === undefined) return `now ${fresh?.words ?? ""}`;
  if (fresh === undefined) return `no longer ${old.words}`;
  if (old.words === fresh.words) return `${old.words}, whose pattern has changed`;
  const [had = [], has = []] = [old, fresh].map((trait) =>
    leavesOf(trait.is === "value" ? trait.value : trait.is === "oneOf" ? trait.values : []).map(
      ({ words }) => words,
    ),
  );
  if (old.is !== "value" && had.length <= MOST_SHOWN_VALUES) {
    return `was ${old.words}, now ${fresh.words}`;
  }
  const [dropped, added] = [
    had.filter((each) => !has.includes(each)),
    has.filter((each) => !had.includes(each)),
  ];
  const parts = [
    dropped.length > 0 && `no longer has ${listOf(dropped)}`,
    added.length > 0 && `now has ${listOf(added, "and")}`,
  ];
  return parts.filter(Boolean).join(", ") || "has its values in another order";
}
