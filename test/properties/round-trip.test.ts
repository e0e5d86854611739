import fc from "fast-check";
import { type FileKind, parse, stringify, validate } from "workshop-defs";
import { parse as parseYaml } from "yaml";
import { KINDS, seeded, valid } from "../support/arbitraries.js";
import { valueOf } from "../support/definitions.js";
import { run } from "../support/project.js";

const write = (kind: FileKind, value: unknown) => stringify(kind, valueOf(validate(kind, value)));

/** A mount plug's mode as a reader of YAML 1.1 sees it. */
function withModesAsText(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value),
    function (this: { interface?: string }, key, item: unknown) {
      return key === "mode" && this.interface === "mount" ? `0o${Number(item).toString(8)}` : item;
    },
  );
}

const PYYAML = `
import json, sys, yaml
json.dump([yaml.safe_load(text) for text in json.load(sys.stdin.buffer)], sys.stdout)
`;

// CI has PyYAML, so there a missing one fails the test.
const hasPyYaml = process.env.CI === "true" || run("python3", ["-c", "import yaml"]).status === 0;

describe.each(KINDS)("what stringify writes for %s", (kind) => {
  test("parses back to the same value, with no word about its spelling", () => {
    fc.assert(
      fc.property(valid[kind], (value) => {
        const result = parse(kind, write(kind, value));
        expect(valueOf(result)).toEqual(value);
        expect(result.diagnostics.length).toBeLessThanOrEqual(
          validate(kind, value).diagnostics.length,
        );
      }),
      seeded(300),
    );
  });

  test("means the same in YAML 1.2", () => {
    fc.assert(
      fc.property(valid[kind], (value) => {
        expect(parseYaml(write(kind, value))).toEqual(value);
      }),
      seeded(100),
    );
  });

  (hasPyYaml ? test : test.skip)("means the same to PyYAML, but for modes", () => {
    const values = fc.sample(valid[kind], seeded(200));
    const input = JSON.stringify(values.map((value) => write(kind, value)));
    const { stdout, stderr } = run("python3", ["-c", PYYAML], { input });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(values.map(withModesAsText));
  });
});
