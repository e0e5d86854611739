import { parse } from "workshop-defs";
import { GUARDS } from "../support/arbitraries.js";
import { cases, valueAt, valueOf } from "../support/definitions.js";

/** A fault among these keys can fairly be reported at any of them. */
const RELATED = ["base", "build-base", "platforms", "adopt-info"];

const SEVERAL_MISTAKES = [
  "yaml-empty",
  "built-keys-build-keys",
  "workshop-yaml-empty",
  "workshop-system-plug-privileged-alone",
];

function topicOf(path: readonly (string | number)[]) {
  if (RELATED.includes(String(path[0]))) return ["platforms"];
  return path.slice(0, path[0] === "parts" ? 1 : 2);
}

test.each(cases)("$id is $expect", ({ id, kind, yaml, expect: outcome, path, mentions, reads }) => {
  const result = parse(kind, yaml);
  const [first] = result.diagnostics;
  expect(result.ok).toBe(outcome !== "error");
  if (outcome === "warning") expect(first?.severity).toBe("warning");
  if (result.ok) expect(GUARDS[kind](result.value)).toBe(true);
  if (reads) expect(valueAt(valueOf(result), reads.path)).toEqual(reads.value);
  if (mentions) expect(`${first?.message ?? ""} ${first?.hint ?? ""}`).toContain(mentions);
  if (outcome === "error" && !SEVERAL_MISTAKES.includes(id)) {
    expect(result.diagnostics).toHaveLength(1);
  }
  if (path && !id.includes("yaml-")) {
    expect(topicOf(first?.path ?? []).slice(0, topicOf(path).length)).toEqual(topicOf(path));
  }
});

test("the place, code and words of each case's diagnostics", () => {
  const lines = cases.flatMap(({ id, kind, yaml }) =>
    parse(kind, yaml).diagnostics.map(({ line = 0, column = 0, code, message, hint = "" }) =>
      `${id} ${line}:${column} [${code}] ${message}. ${hint}`.trim(),
    ),
  );
  expect(lines.join("\n")).toMatchSnapshot();
});
