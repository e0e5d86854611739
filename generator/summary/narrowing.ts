/** Works out whether one more test refuses a value that some others all let through. */
import { DFA, JS, NFA, Words } from "refa";
import { passes } from "../../runtime/validation/checks.js";
import { isWithin } from "../../runtime/values/bounds.js";
import { isListed, prefixOf } from "../../runtime/values/values.js";
import { textsOf } from "../emit/name-grammar.js";
import type { ValueTrait } from "../model/traits.js";

/** Unsure where no such value is found, and none can be ruled out. */
export type Narrowing = "yes" | "no" | "unsure";

export function narrows(test: ValueTrait, others: readonly ValueTrait[]): Narrowing {
  const earlier = others.filter(
    ({ of }) =>
      of === test.of ||
      (of !== "string" && test.of !== "string" && isNumeric(of) && isNumeric(test.of)),
  );
  const isLost = (value: unknown): boolean =>
    earlier.every((each) => accepts(each, value)) && !accepts(test, value);
  const all = everyCandidate(test, earlier);
  if (all) return all.some(isLost) ? "yes" : "no";
  if (earlier.some((each) => implies(each, test))) return "no";
  // Nothing else that a list or mapping is tested for bears on its size.
  if (test.of === "list" || test.of === "map") return "yes";
  return someCandidates(test, earlier).some(isLost) ? "yes" : "unsure";
}

function isNumeric(type: string): boolean {
  return type === "integer" || type === "number";
}

function accepts(test: ValueTrait, value: unknown): boolean {
  return passes(
    "pattern" in test ? { is: test.is, pattern: new RegExp(test.pattern, "u") } : test,
    value,
  );
}

function exactValues(test: ValueTrait, is: "oneOf" | "noneOf"): readonly unknown[] | undefined {
  return test.is === is && (test.literally ?? !test.values.some(prefixOf))
    ? test.values
    : undefined;
}

/** All the values that could be lost, where they are few. */
function everyCandidate(
  test: ValueTrait,
  earlier: readonly ValueTrait[],
): readonly unknown[] | undefined {
  if (test.is === "bound" && test.of === "string" && test.op === ">=" && test.limit <= 1) {
    return [""];
  }
  return (
    exactValues(test, "noneOf") ?? earlier.map((each) => exactValues(each, "oneOf")).find(Boolean)
  );
}

function implies(one: ValueTrait, other: ValueTrait): boolean {
  if (one.is === "bound" && other.is === "bound") {
    if (!one.op.startsWith(other.op.charAt(0))) return false;
    const step = one.op.endsWith("=") ? 0 : one.op === "<" ? -1 : 1;
    const nearest = one.limit + step * (one.of === "number" ? 1e-9 : 1);
    return isWithin(other, nearest);
  }
  if (one.is === "matches" && other.is === "matches") {
    return differenceOf(one.pattern, other.pattern)?.length === 0;
  }
  if (one.is === "avoids" && other.is === "avoids") {
    return differenceOf(other.pattern, one.pattern)?.length === 0;
  }
  if (one.is === "oneOf" && other.is === "oneOf") {
    return one.values.every((value) => isListed(other.values, value));
  }
  if (one.is === "noneOf" && other.is === "noneOf") {
    return other.values.every((value) => isListed(one.values, value));
  }
  return one.is === other.is;
}

function someCandidates(test: ValueTrait, earlier: readonly ValueTrait[]): unknown[] {
  const limits = [test, ...earlier].flatMap((each) =>
    each.is === "bound" ? [each.limit - 1, each.limit, each.limit + 1] : [],
  );
  if (test.of !== "string") return [...limits, 0, 1, -1, 7919, true, false];
  const sizes = limits.filter((size) => size >= 0 && size < 1e5);
  const stems = [test, ...earlier].flatMap((each) =>
    "values" in each ? each.values.map((value) => `${prefixOf(value) ?? String(value)}a`) : [],
  );
  const differing = earlier.flatMap(
    (each) =>
      (each.is === "matches" &&
        test.is === "matches" &&
        differenceOf(each.pattern, test.pattern)) ||
      [],
  );
  const starts = ["", "/", "a:", ...stems];
  return [
    ...differing,
    ...textsOf(Array.from("aZ1-_./: "), 3),
    ...stems,
    ...sizes.flatMap((size) => starts.map((start) => start.padEnd(size, "a"))),
  ];
}

/** Some of the texts that match one pattern and not the other. Unset if either has a look-around, or is too large. */
function differenceOf(one: string, other: string): string[] | undefined {
  try {
    const outside = DFA.fromFA(automatonOf(other));
    outside.complement();
    const texts: string[] = [];
    for (const word of NFA.fromIntersection(automatonOf(one), outside).wordSets()) {
      if (texts.push(Words.fromUnicodeToString(Words.pickMostReadableWord(word))) === 50) break;
    }
    return texts;
  } catch {
    return undefined;
  }
}

/** An automaton matches whole texts, so an alternative with no anchor gets any text in its place. */
function automatonOf(source: string): NFA {
  const { pattern } = JS.Parser.fromLiteral({ source, flags: "u" }).ast;
  const whole = pattern.alternatives.map(({ elements }) => {
    const pieces = ["[^]*", ...elements.map(({ raw }) => raw), "[^]*"];
    return pieces.slice(pieces[1] === "^" ? 2 : 0, pieces.at(-2) === "$" ? -2 : undefined).join("");
  });
  const { expression, maxCharacter } = JS.Parser.fromLiteral({
    source: whole.join("|"),
    flags: "u",
  }).parse();
  return NFA.fromRegex(expression, { maxCharacter });
}
