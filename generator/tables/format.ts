/** The schema of the rule tables. Every object is strict, so a misspelt column is an error. */
import * as v from "valibot";

const text = v.pipe(v.string(), v.nonEmpty());
const texts = v.pipe(v.array(text), v.nonEmpty());
const identifier = v.pipe(v.string(), v.regex(/^[a-z][a-z0-9]*$/i, "must be letters and digits"));
const code = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-z0-9-]*$/, "must be in lower case, with hyphens"),
);

/** A piece of JSON Schema, which the schema reader checks. */
const fragment = v.record(v.string(), v.unknown());

/** The name of a constant, or a list written in place. */
const list = v.union([identifier, v.array(v.union([v.string(), v.number()]))]);

/** The kinds that a row is about. It defaults to the file's `only`, and then to all. */
const kinds = v.optional(texts);

const kind = v.strictObject({
  type: identifier,
  label: text,
  doc: text,
  schema: text,
  requires: v.optional(texts),
  closed: v.optional(v.literal(true)),
  ownFields: v.optional(v.record(v.string(), fragment)),
  reader: v.picklist(["workshop", "sdkcraft"]),
  startsWith: text,
  locations: texts,
  fallbacks: v.optional(texts),
  exclusive: v.optional(v.literal(true)),
  file: text,
  hooks: v.union([
    v.strictObject({ folder: text, otherFolders: v.optional(texts) }),
    v.strictObject({ field: text }),
  ]),
  recognisedBy: v.optional(
    v.strictObject({ keys: v.optional(texts), values: v.optional(v.record(v.string(), text)) }),
  ),
  sample: text,
});

const amendment = v.strictObject({
  schemas: texts,
  reason: text,
  add: v.optional(text),
  define: v.optional(text),
  remove: v.optional(text),
  optional: v.optional(text),
  nullable: v.optional(text),
  dropPatternProperties: v.optional(text),
  share: v.optional(text),
  is: v.optional(fragment),
  after: v.optional(text),
  from: v.optional(text),
});

const union = v.strictObject({
  at: text,
  tag: text,
  types: v.record(v.string(), fragment),
  common: v.record(v.string(), v.strictTuple([text, text])),
  requires: v.array(text),
  variants: v.record(
    v.string(),
    v.strictObject({
      keys: v.optional(v.record(v.string(), text)),
      requires: v.optional(v.array(text)),
    }),
  ),
});

const constant = v.strictObject({
  doc: text,
  value: v.nonNullish(v.unknown()),
  type: v.optional(identifier),
  octal: v.optional(texts),
});

const pattern = v.strictObject({ doc: text, source: v.union([text, texts]) });

const subject = v.strictObject({
  kinds,
  doc: v.optional(text),
  name: v.optional(identifier),
  entry: v.optional(code),
  methodPerVariant: v.optional(v.literal(true)),
});

const reading = v.strictObject({
  on: texts,
  kinds,
  as: v.picklist([
    "absent-when-empty",
    "absent-when-null",
    "integer-as-text",
    "octal",
    "shorthand",
    "tag-from-name",
    "timestamp",
    "typed",
  ]),
  keys: v.optional(texts),
  range: v.optional(identifier),
  excuses: v.optional(code),
});

const tunnelSide = v.strictTuple([text, text]);

const example = v.strictObject({
  kind: v.optional(text),
  yaml: v.optional(text),
  without: v.optional(texts),
  files: v.optional(v.record(v.string(), text)),
  tunnel: v.optional(v.strictObject({ plug: tunnelSide, slot: tunnelSide })),
  call: v.optional(text),
});

/** The columns that say what a rule tests. A rule with `on` has exactly one. */
export const testColumns = {
  oneOf: v.optional(list),
  noneOf: v.optional(list),
  matches: v.optional(identifier),
  avoids: v.optional(identifier),
  atLeast: v.optional(v.pipe(v.number(), v.integer())),
  restates: v.optional(v.picklist(["bound", "matches", "unique"])),
  forbids: v.optional(texts),
  needs: v.optional(v.array(v.strictObject({ if: v.optional(text), anyOf: texts }))),
  excludes: v.optional(v.array(v.strictObject({ if: text, anyOf: texts }))),
  nullOnlyFor: v.optional(identifier),
  namedAfterTag: v.optional(v.literal(true)),
  relation: v.optional(identifier),
};

const rule = v.strictObject({
  on: v.optional(texts),
  kinds,
  ...testColumns,
  of: v.optional(v.literal("list")),
  /** A pattern whose every match passes the rule. Guards try it first, for speed. */
  passes: v.optional(identifier),
  replaces: v.optional(text),
  reads: v.optional(texts),
  keywords: v.optional(texts),
  severity: v.picklist(["error", "warning"]),
  message: text,
  hint: v.optional(text),
  compiler: v.optional(v.union([v.literal(true), identifier])),
  reason: text,
  source: text,
  example: v.optional(example),
});

const hint = v.strictObject({
  code,
  on: texts,
  kinds,
  text,
  when: v.optional(text),
  holds: v.optional(text),
  means: v.optional(text),
});

/** Any file may hold any section, so that each topic has one file. */
export const tableFile = v.strictObject({
  only: kinds,
  sources: v.optional(v.record(code, text), {}),
  kinds: v.optional(v.record(code, kind), {}),
  boilerplate: v.optional(v.array(text), []),
  amendments: v.optional(v.array(amendment), []),
  unions: v.optional(v.array(union), []),
  constants: v.optional(v.record(identifier, constant), {}),
  patterns: v.optional(v.record(identifier, pattern), {}),
  subjects: v.optional(v.record(text, subject), {}),
  readings: v.optional(v.array(reading), []),
  rules: v.optional(v.record(code, rule), {}),
  hints: v.optional(v.array(hint), []),
});

export type TableFile = v.InferOutput<typeof tableFile>;
