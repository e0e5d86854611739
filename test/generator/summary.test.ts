import { emitSurface } from "../../generator/emit/surface.js";
import { summarise } from "../../generator/output/summary.js";
import { Inputs } from "../support/generator.js";

const surfaceOf = (inputs: Inputs) => emitSurface(inputs.model());
const summaryOf = (before: Inputs, after: Inputs) =>
  summarise(surfaceOf(before), surfaceOf(after)).map((line) => line.trim());

const text = { type: "string" };
const object = (more: object) => ({ type: "object", properties: { a: text }, ...more });

test.each<[object, object, string]>([
  [{ type: ["string", "null"] }, text, "was type string | null, now type string (breaking)"],
  [{ type: "number" }, { type: "integer" }, "was type number, now type integer (breaking)"],
  [{ type: "integer" }, { type: "number" }, "was type integer, now type number"],
  [text, {}, "was type string, now type any"],
  [
    { ...text, maxLength: 9 },
    { ...text, maxLength: 8 },
    "was length at most 9, now length at most 8 (breaking)",
  ],
  [
    { ...text, maxLength: 9 },
    { ...text, maxLength: 10 },
    "was length at most 9, now length at most 10",
  ],
  [
    { type: "number", ge: -1 },
    { type: "number", gt: -1 },
    "was at least -1, now above -1 (breaking)",
  ],
  [{ type: "number", gt: 1 }, { type: "number", ge: 1 }, "was above 1, now at least 1"],
  [text, { ...text, minLength: 1 }, "now length at least 1 (breaking)"],
  [{ ...text, pattern: "a" }, text, 'no longer matches "a"'],
  [
    { ...text, pattern: "a" },
    { ...text, pattern: "b;" },
    'was matches "a", now matches "b;" (breaking)',
  ],
  [{ enum: ["a", "b, c"] }, { enum: ["a"] }, 'was one of "a", "b, c", now one of "a" (breaking)'],
  [{ enum: ["a"] }, { enum: ["a", 'b";'] }, 'was one of "a", now one of "a", "b\\";"'],
  [text, { ...text, deprecated: true }, "now deprecated"],
  [{ ...text, default: "a" }, { ...text, default: "b" }, 'was default "a", now default "b"'],
])("a key that goes from %j to %j", (before, after, change) => {
  expect(
    summaryOf(new Inputs().field("extra", before), new Inputs().field("extra", after)),
  ).toContain(`changed field BuiltSdk.extra: ${change}`);
});

test.each<[object, object, string]>([
  [
    object({}),
    object({ required: ["a"] }),
    "changed field SdkExtra.a: was optional, now required (breaking)",
  ],
  [object({ required: ["a"] }), object({}), "changed field SdkExtra.a: was required, now optional"],
  [
    object({}),
    object({ additionalProperties: false }),
    "changed export SdkExtra: was open, now closed (breaking)",
  ],
  [object({}), object({ properties: { a: text, b: text } }), "added field SdkExtra.b"],
  [
    object({}),
    object({ properties: { a: text, b: text }, required: ["b"] }),
    "added field SdkExtra.b: required (breaking)",
  ],
])("an object that goes from %j to %j", (before, after, line) => {
  expect(
    summaryOf(new Inputs().field("extra", before), new Inputs().field("extra", after)),
  ).toEqual(["Changes for users:", line]);
});

test("the required keys of a new type break nothing", () => {
  const lines = summaryOf(new Inputs(), new Inputs().field("extra", object({ required: ["a"] })));
  expect(lines).toContain("added field SdkExtra.a");
  expect(lines.join()).not.toContain("breaking");
});

test("a base that the table or the schema drops is breaking", () => {
  const kept = ["ubuntu@22.04", "ubuntu@24.04", "ubuntu@26.04"];
  const byTable = new Inputs().replace(
    "rules/metadata.yaml",
    "[ubuntu@20.04, ubuntu@22.04",
    "[ubuntu@22.04",
  );
  const bySchema = new Inputs().field("base", { enum: [...kept, null] });
  for (const inputs of [byTable, bySchema]) {
    expect(summaryOf(new Inputs(), inputs)).toContainEqual(
      expect.stringMatching(
        /^changed field BuiltSdk.base: was one of "ubuntu@20.04", .*, now one of "ubuntu@22.04", .* \(breaking\)$/,
      ),
    );
  }
  expect(bySchema.model().notes).toEqual([
    expect.stringMatching(/constants\/bases: .* does not allow "ubuntu@20.04"/),
  ]);
});

test("a description is no change, and the first release's surface can be compared", () => {
  const reworded = new Inputs().replace("sdk.schema.json", "A human-readable title.", "A title.");
  const namesOnly = surfaceOf(reworded).replace(/: .*/g, "");
  for (const lines of [
    summaryOf(new Inputs(), reworded),
    summarise(namesOnly, surfaceOf(reworded)),
  ]) {
    expect(lines).toEqual([expect.stringMatching(/^No type/)]);
  }
});
