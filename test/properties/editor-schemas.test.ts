import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { type FileKind, parse, rules, type validate } from "workshop-defs";
import { parseDocument } from "yaml";
import { GUARDS, KINDS, mutated, seeded, valid } from "../support/arbitraries.js";
import { cases, valueAt } from "../support/definitions.js";
import { readProjectFile } from "../support/project.js";

const schemaOf = (kind: FileKind) =>
  JSON.parse(readProjectFile(`generated/schemas/${kind}.json`)) as object;

const [, listing = ""] = readProjectFile("generated/rules.md").split(
  "## Rules that the editor schemas lack",
);
const launch = parseDocument(readProjectFile("schemas/rules/launch.yaml")).toJS() as {
  rules: object;
};
const inexpressible = [
  ...Array.from(listing.matchAll(/^- \[`(.+)`\]/gm), ([, code]) => code),
  ...Object.keys(launch.rules),
  ...Object.keys(rules).filter((code) => code.startsWith("tunnel-")),
];

function errorsOf({ diagnostics }: ReturnType<typeof validate>) {
  return diagnostics.filter(({ severity }) => severity === "error");
}

describe.each(KINDS)("the editor schema of %s", (kind) => {
  const accepts = new Ajv({ strict: true }).compile(schemaOf(kind));

  test("loads in strict mode as draft 2020-12 too, and has descriptions", () => {
    const check = new Ajv2020({ strict: true }).compile(schemaOf(kind));
    expect(check({})).toBe(false);
    expect(JSON.stringify(schemaOf(kind))).toContain("Write it in octal");
  });

  test("differs from the guard only in the listed rules, and in the spellings that parse takes", () => {
    for (const value of fc.sample(
      fc.oneof(valid[kind], mutated(valid[kind]), mutated(valid[kind])),
      seeded(2500),
    )) {
      const isValid = GUARDS[kind](value);
      if (accepts(value) === isValid) continue;
      const unexplained = errorsOf(
        parse(kind, JSON.stringify(value).replace(/[^ -~]/gu, escaped)),
      ).filter(({ code, path }) => !inexpressible.includes(code) && !isRespelt(value, path));
      expect({ value, isValid, unexplained }).toEqual({ value, isValid: false, unexplained: [] });
    }
  });

  test("accepts every valid case as a YAML 1.2 editor reads it, unless a mode has a leading zero", () => {
    const refused = cases
      .filter(
        (each) => each.kind === kind && each.expect !== "error" && !/mode: 0\d/.test(each.yaml),
      )
      .filter(({ yaml }) => {
        const document = parseDocument(yaml, { merge: true });
        // What YAML 1.2 itself refuses is no matter for a schema.
        return document.errors.length === 0 && !accepts(document.toJS());
      })
      .map(({ id }) => id);
    // YAML 1.2 reads this name as a number.
    expect(refused).toEqual(kind === "sdkcraft" ? ["name-exponent-like"] : []);
  });
});

function escaped(character: string) {
  return `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, "0")}`;
}

/** A number for text, digits for a number, or either for a Boolean: the schema takes these without judging the result. */
function isRespelt(value: unknown, path: (string | number)[]) {
  const given = path.reduce(
    (node, key) => (node as Record<string, unknown> | null | undefined)?.[key],
    value,
  );
  const flag = valueAt(value, [...path.slice(0, -1), "npm-include-node"]);
  if (flag !== undefined && typeof flag !== "boolean") return true;
  const isInteger = ["mode", "uid", "gid", "priority"].includes(String(path.at(-1)));
  return isInteger
    ? typeof given === "string"
    : typeof given === "number" && path.at(-1) !== "endpoint";
}

test.each([
  { name: "agent" },
  { base: "debian@12" },
  { plugz: {} },
  { plugs: { x: { interface: "gpu" } } },
  { plugs: { a: { interface: "mount", "workshop-target": "rel/x" } } },
  { plugs: { a: { interface: "mount", "workshop-target": "/x", mode: 512 } } },
  { plugs: { a: { interface: "mount", "workshop-target": "/x", uid: -1 } } },
  { slots: { a: { interface: "tunnel", endpoint: "localhost:99999/sctp" } } },
  { slots: { a: { interface: "tunnel", endpoint: 99999 } } },
])("refuses %j, which the published schema accepts", (keys) => {
  expect(new Ajv().validate(schemaOf("in-project"), { name: "kit", ...keys })).toBe(false);
});
