import fc from "fast-check";
import { applyFixes, parse } from "workshop-defs";
import { isScalar, parseDocument, stringify, visit } from "yaml";
import { seeded } from "../support/arbitraries.js";

const SDK = {
  name: "kit",
  version: "1.10",
  plugs: {
    cache: { interface: "mount", "workshop-target": "/home/workshop/.cache", "read-only": true },
    "ssh-agent": { interface: "ssh-agent" },
  },
  slots: { data: { interface: "mount", "workshop-source": "$SDK/dätä 😀" } },
};
const WORKSHOP = {
  name: "dev",
  base: "ubuntu@24.04",
  sdks: [{ name: "go", channel: "1.20" }, { name: "kit" }],
  connections: [{ plug: "kit:cache", slot: "system:mount" }],
  actions: { test: "make\nmake test\n" },
};

/** Each is a right piece of text, and ways to get it wrong. */
const SLIPS: [RegExp, string[]][] = [
  [/workshop-(target|source)/, ["workshop_$1", "Workshop-$1", "workshop$1"]],
  [/read-only/, ["readOnly"]],
  [/\binterface\b/, ["Interface"]],
  [/\b(?:plugs|sdks|base)\b/, []],
  [/\/home\/workshop/, ["~", "$$HOME"]],
  [/"(1\.[12]0)"/, ["$1"]],
  [/actions/, ["scripts"]],
  [/kit:cache/, ["project-$&", "try-$&"]],
];

const layouts = fc.record({
  kind: fc.constantFrom("in-project" as const, "workshop" as const),
  indent: fc.integer({ min: 2, max: 5 }),
  indentSeq: fc.boolean(),
  isFlow: fc.infiniteStream(fc.boolean()),
  quotes: fc.infiniteStream(
    fc.constantFrom(undefined, "QUOTE_SINGLE" as const, "QUOTE_DOUBLE" as const),
  ),
  hasComment: fc.infiniteStream(fc.boolean()),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  mark: fc.constantFrom("", "\uFEFF"),
});

test("a fix undoes a slip, in any layout, and touches nothing else", () => {
  const property = fc.property(layouts, fc.nat(), fc.nat(), (layout, which, how) => {
    const { kind, indent, indentSeq, isFlow, quotes, hasComment, lineEnd, mark } = layout;
    const data = kind === "workshop" ? WORKSHOP : SDK;
    const document = parseDocument(stringify(data));
    visit(document, {
      Collection(key, node) {
        node.flow = key !== null && (isFlow.next().value as boolean);
      },
      Pair(_, { value }) {
        if (!isScalar(value) || typeof value.value !== "string" || value.value.includes("\n")) {
          return;
        }
        value.type = (quotes.next().value as typeof value.type) ?? value.type ?? "PLAIN";
        if (hasComment.next().value) value.comment = " ä 😀";
      },
    });
    const right =
      mark + document.toString({ indent, indentSeq, lineWidth: 0 }).replaceAll("\n", lineEnd);
    const slips = SLIPS.filter(([pattern]) => pattern.test(right));
    const [pattern, ways] = slips[which % slips.length] ?? [/$^/, []];
    const wrong = right.replace(pattern, (match) =>
      match.replace(pattern, ways[how % ways.length] ?? match.toUpperCase()),
    );

    expect(parse(kind, wrong).diagnostics).not.toEqual([]);
    const { text, diagnostics } = applyFixes(kind, wrong);
    expect({ text, diagnostics }).toEqual({ text: right, diagnostics: [] });
    expect(parse(kind, text)).toMatchObject({ value: data });
    expect(applyFixes(kind, text, { unsafe: true }).text).toBe(text);
  });
  fc.assert(property, seeded(300));
});
