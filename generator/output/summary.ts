/** Says what a regeneration changes for the package's users, from two versions of the public surface. */
import { listOf } from "../../runtime/values/text.js";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const LINE = new RegExp(`^(\\w+ (?:${QUOTED}|[^:]+))(?:: (.*))?$`);

/** Splits at a separator that is not within quotes. */
function split(text: string, separator: string): string[] {
  const pieces = text.match(new RegExp(`(?:${QUOTED}|[^"${separator}])+`, "g")) ?? [];
  return pieces.map((piece) => piece.trim());
}

function entriesOf(surface: string): Map<string, string[]> {
  return new Map(
    surface.split("\n").flatMap((line) => {
      const [, name, traits = ""] = LINE.exec(line) ?? [];
      return name === undefined ? [] : [[name, split(traits, ";")] as const];
    }),
  );
}

/** Something that a trait can be about, of which a key has one at most. */
interface Topic {
  /** The first group tells apart traits of one topic that can stand together. The second is the value. */
  readonly pattern: RegExp;
  /** Whether a value that was valid may no longer be. Either may be missing. */
  readonly breaks: (before: string | undefined, after: string | undefined) => boolean;
}

function lost(before: string, after: string, separator: string): string[] {
  return split(before, separator).filter((each) => !split(after, separator).includes(each));
}

function narrows(before = "any", after = "any"): boolean {
  const widened = after.replace("number", "number | integer");
  return after !== "any" && lost(before, widened, "|").length > 0;
}

/** A limit as a number that grows as the limit tightens. An exclusive one is tighter than its twin. */
function tightens(direction: 1 | -1): Topic["breaks"] {
  const limitOf = (bound: string): number => direction * Number(bound.split(" ").at(-1));
  return (before, after) => {
    if (before === undefined || after === undefined) return after !== undefined;
    if (limitOf(after) !== limitOf(before)) return limitOf(after) > limitOf(before);
    return !after.startsWith("at ");
  };
}

const KINDS = String.raw`(?:in \S+, )?`;
const topic = (source: string, breaks: Topic["breaks"]): Topic => ({
  pattern: new RegExp(`^${source}$`),
  breaks,
});

const TOPICS: readonly Topic[] = [
  topic("()(required|optional)", (_, after) => after === "required"),
  topic("()(open|closed)", (_, after) => after === "closed"),
  topic("()(error|warning)", (_, after) => after === "error"),
  topic("()type (.*)", narrows),
  topic(`(${KINDS}(?:\\w+ )?)((?:at least|above) \\S+)`, tightens(1)),
  topic(`(${KINDS}(?:\\w+ )?)((?:at most|below) \\S+)`, tightens(-1)),
  topic(
    `(${KINDS})one of (.*)`,
    (before, after) =>
      after !== undefined && (before === undefined || lost(before, after, ",").length > 0),
  ),
  topic(`(${KINDS})none of (.*)`, (before = "", after = "") => lost(after, before, ",").length > 0),
  topic("(default|value|deprecated)(.*)", () => false),
  // Whether one pattern or rule takes less than another cannot be told, so any new one counts.
  topic(`(${KINDS}matches )(.*)`, (_, after) => after !== undefined),
  topic("(.*)()", (_, after) => after !== undefined),
];

interface Change {
  readonly topic: Topic;
  before?: { readonly trait: string; readonly value: string };
  after?: { readonly trait: string; readonly value: string };
}

function changesBetween(before: readonly string[], after: readonly string[]): Change[] {
  const changes = new Map<string, Change>();
  for (const [side, traits, others] of [
    ["before", before, after],
    ["after", after, before],
  ] as const) {
    for (const trait of traits.filter((each) => !others.includes(each))) {
      const index = TOPICS.findIndex(({ pattern }) => pattern.test(trait));
      const matched = TOPICS[index];
      const [, qualifier = "", value = ""] = matched?.pattern.exec(trait) ?? [];
      let key = `${String(index)} ${qualifier}`;
      while (changes.get(key)?.[side]) key += "'";
      if (matched) {
        changes.set(key, { ...changes.get(key), topic: matched, [side]: { trait, value } });
      }
    }
  }
  return [...changes.values()];
}

/** A longer list is told by what it lost and gained. */
const MOST_SHOWN_VALUES = 8;

function describe({ before, after }: Change): string {
  if (before === undefined) return `now ${after?.trait ?? ""}`;
  if (after === undefined) return `no longer ${before.trait}`;
  if (!before.trait.startsWith("one of") || split(before.value, ",").length <= MOST_SHOWN_VALUES) {
    return `was ${before.trait}, now ${after.trait}`;
  }
  const [dropped, added] = [
    lost(before.value, after.value, ","),
    lost(after.value, before.value, ","),
  ];
  const parts = [
    dropped.length > 0 && `no longer has ${listOf(dropped)}`,
    added.length > 0 && `now has ${listOf(added, "and")}`,
  ];
  return parts.filter(Boolean).join(", ") || "has its values in another order";
}

export function summarise(before: string, after: string): string[] {
  const [had, has] = [entriesOf(before), entriesOf(after)];
  // The surface of release 0.1.0 has names only.
  const hadTraits = [...had.values()].some((traits) => traits.length > 0);
  const lines = [...new Set([...had.keys(), ...has.keys()])].flatMap((name) => {
    const [old, fresh] = [had.get(name), has.get(name)];
    // Patterns, items and entries come and go with a key, whose own line says so.
    if (/^pattern |\.(?:\*|\(name\))$/.test(name) && !(old && fresh)) return [];
    if (fresh === undefined) return { text: `removed ${name}`, breaks: true };
    if (old === undefined) {
      const isDemanded =
        fresh.includes("required") && had.has(name.replace(/^field "?(\w+).*/, "export $1"));
      return { text: `added ${name}${isDemanded ? ": required" : ""}`, breaks: isDemanded };
    }
    return (hadTraits ? changesBetween(old, fresh) : []).map((change) => ({
      text: `changed ${name}: ${describe(change)}`,
      breaks: change.topic.breaks(change.before?.value, change.after?.value),
    }));
  });
  if (lines.length === 0) {
    return ["No type, constraint, builder method or rule has changed for users."];
  }
  return [
    "Changes for users:",
    ...lines.filter(({ breaks }) => breaks).map(({ text }) => `  ${text} (breaking)`),
    ...lines.filter(({ breaks }) => !breaks).map(({ text }) => `  ${text}`),
  ];
}
