import { type Kind, parse } from "workshop-defs";
import { codesOf, parseWith, valueAt, valueOf } from "../support/definitions.js";

const mount = (attribute: string) =>
  `plugs:\n  a:\n    interface: mount\n    workshop-target: /a\n    ${attribute}`;
const tunnel = (endpoint: string) =>
  `plugs:\n  a:\n    interface: tunnel\n    endpoint: ${endpoint}`;
const STARTED = "sdkcraft-started-at";

test.each<[Kind, string, string, unknown, string[]]>([
  ["in-project", "version: 010", "version", "010", ["unquoted-text"]],
  ["in-project", "title: yes", "title", "yes", ["unquoted-text"]],
  ["in-project", "version: !!str 1.10", "version", "1.10", []],
  ["in-project", "title: !foo bar", "title", "bar", ["ignored-yaml"]],
  ["in-project", "contact: [a, ~, b]", "contact", ["a", "b"], []],
  ["in-project", "version:\nhooks:\nslots:\ntype:\narchitecture: ''", "", { name: "kit" }, []],
  ["in-project", "base: ''", "base", null, []],
  ["sdkcraft", "build-base: ''", "build-base", null, []],
  ["sketch", "hooks: { setup-base: }", "hooks", { "setup-base": "" }, []],
  ["in-project", "plugs: { true: tunnel }", "plugs", { true: { interface: "tunnel" } }, []],
  ["in-project", "plugs: { gpu: {} }", "plugs.gpu", { interface: "gpu" }, []],
  ["built", `${STARTED}: 2026-04-12T08:30:00Z`, STARTED, "2026-04-12T08:30:00Z", ["unquoted-text"]],
  ["built", `${STARTED}: 2026-4-2 8:30:00`, STARTED, "2026-04-02T08:30:00Z", ["unquoted-text"]],
  ["built", `${STARTED}: 2026-04-12`, STARTED, "2026-04-12T00:00:00Z", ["unquoted-text"]],
  ["in-project", mount("mode: 0O755"), "plugs.a.mode", 0o755, []],
  ["in-project", mount("mode: 0_755"), "plugs.a.mode", 0o755, []],
  ["in-project", mount("mode: 0o674"), "plugs.a.mode", 444, []],
  ["in-project", mount("mode: '0b11'"), "plugs.a.mode", 3, []],
  ["in-project", mount("uid: '1_000'"), "plugs.a.uid", 1000, []],
  ["in-project", mount("uid: +5"), "plugs.a.uid", 5, []],
  ["in-project", mount("read-only: 't'"), "plugs.a.read-only", true, []],
  ["sdkcraft", mount("read-only: 0"), "plugs.a.read-only", false, []],
  ["sdkcraft", mount("read-only: 'yEs'"), "plugs.a.read-only", true, []],
  ["sdkcraft", mount("uid: 1000.0"), "plugs.a.uid", 1000, []],
  ["sdkcraft", "version: 1.0", "version", "1.0", ["unquoted-text"]],
  ["in-project", tunnel("8080"), "plugs.a.endpoint", "8080", []],
  ["in-project", tunnel("::1"), "plugs.a.endpoint", "::1", []],
  ["in-project", "<<: [{ title: One }, { title: Two, license: MIT }]", "title", "One", []],
  ["in-project", "title:\tOne", "title", "One", []],
  ["in-project", 'title: "One"# two', "title", "One", []],
  ["in-project", "title: |2\n  \tOne", "title", "\tOne\n", []],
  ["in-project", "title: One\n  \t", "title", "One", []],
  ["in-project", "# a\n\t# b\ntitle: One", "title", "One", []],
  ["in-project", "title: &a_B-1 One", "title", "One", []],
  ["in-project", 'title: "a\\\\\'b\\\\ud83d"', "title", "a\\'b\\ud83d", []],
  ["sdkcraft", 'title: "a \\\n \n\n  b"', "title", "a \n\nb", []],
  [
    "in-project",
    'plugs:\n  a: {\ninterface:\n"tun\\\nnel"\n}\n  gpu:',
    "plugs.a.interface",
    "tunnel",
    [],
  ],
  ["in-project", "? title\n: One", "title", "One", []],
  ["sdkcraft", "platforms: {amd64:}", "platforms", { amd64: null }, []],
  ["sdkcraft", "description: |\n  a\tb?\n", "description", "a\tb?\n", []],
  ["sdkcraft", 'title: "a\u2028b"', "title", "a\u2028b", []],
])("in %s, %j reads %s as %j", (kind, fragment, path, value, warnings) => {
  const result = parseWith(kind, fragment);
  expect(valueAt(valueOf(result), path === "" ? [] : path.split("."))).toStrictEqual(value);
  expect(codesOf(result)).toEqual(warnings);
});

test.each<[Kind, string, string]>([
  ["built", `${STARTED}: "2026-04-12"`, "invalid-timestamp"],
  ["built", `${STARTED}: 2026-04-12T08:30:00`, "invalid-timestamp"],
  ["built", `${STARTED}: 2026-04-12 08:30:00Z`, "invalid-timestamp"],
  ["built", `${STARTED}: 2026-04-12T08:30:60Z`, "invalid-timestamp"],
  ["in-project", mount("mode: 1.0"), "wrong-type"],
  ["in-project", mount("mode: 089"), "wrong-type"],
  ["in-project", mount("mode: '755'"), "mode-range"],
  ["in-project", tunnel("0100"), "misread-number"],
  ["in-project", "plugs: { null: tunnel }", "needs-quotes"],
  ["in-project", "plugs: { a: { interface: custom-device, vendorid: 12e3 } }", "needs-quotes"],
  ["in-project", "plugs: { a: { interface: tunnel, endpoint: ::1 } }", "yaml-syntax"],
  ["in-project", "colour:", "unknown-key"],
  ["in-project", 'title: "a\\/b"', "yaml-syntax"],
  ["in-project", "title: a\x07b", "yaml-syntax"],
  ["in-project", "title: a\x85b", "yaml-syntax"],
  ["in-project", "title: One\n\t", "yaml-syntax"],
  ["in-project", "title: !!int x", "yaml-syntax"],
  ["in-project", "plugs: {gpu:}", "yaml-syntax"],
  ["in-project", "contact: [a?b]", "yaml-syntax"],
  ["in-project", "contact:\n-\ta", "yaml-syntax"],
  ["in-project", "title: |\n  \tOne", "yaml-syntax"],
  ["built", "license: MIT\ntitle\n  : One", "yaml-syntax"],
  ["in-project", "title: {{ name }}", "yaml-syntax"],
  ["in-project", "title: *missing", "yaml-alias"],
  ["in-project", "<<: 7", "yaml-syntax"],
  ["in-project", "<<: { colour: red }", "unknown-key"],
  ["sdkcraft", 'title: "Bob\\\'s"', "yaml-syntax"],
  ["sdkcraft", "title: &é One", "yaml-syntax"],
  ["in-project", 'title: "\\U0000D83D"', "yaml-syntax"],
  ["in-project", "title: 'a\n--- b'", "yaml-syntax"],
  ["sdkcraft", "<<: {}\n<<: {}", "duplicate-key"],
  ["sdkcraft", "license: =", "needs-quotes"],
  ["sdkcraft", "license: 1.0e+3", "misread-number"],
  ["sdkcraft", "title:\tOne", "yaml-syntax"],
  ["sdkcraft", "contact: [a?b]", "yaml-syntax"],
  ["sdkcraft", "title: &a One\nlicense: &a MIT", "yaml-syntax"],
])("in %s, %j is refused as %s", (kind, fragment, code) => {
  expect(parseWith(kind, fragment)).toMatchObject({ ok: false, diagnostics: [{ code }] });
});

test("Workshop reads the first document only, and SDKcraft refuses a second", () => {
  const result = parse("in-project", "---\nname: kit\n---\nname: [");
  expect(result).toMatchObject({
    value: { name: "kit" },
    diagnostics: [{ code: "ignored-yaml", line: 3 }],
  });
  expect(codesOf(parse("sdkcraft", "name: kit\n---\nname: kit\n"))).toEqual(["yaml-syntax"]);
  expect(codesOf(parse("in-project", "%YAML 1.2\n---\nname: kit\n"))).toEqual(["yaml-syntax"]);
});

test.each([
  ["|\n  a", "a"],
  [">+\n  a\n  b", "a b"],
  ["|\n  a\n  ", "a\n"],
  ["|\n  a\n# note", "a\n"],
])("the block %j, at the very end of a file, is %j", (block, text) => {
  expect(valueOf(parse("in-project", `name: kit\ndescription: ${block}`)).description).toBe(text);
});

describe("positions", () => {
  /** The text that each diagnostic underlines, with its line. */
  const marked = (...lines: string[]) =>
    parse("in-project", lines.join("\r\n")).diagnostics.map(
      ({ line = 0, column = 0, endColumn = 0 }) =>
        `${line}: ${lines[line - 1]?.slice(column - 1, endColumn - 1) ?? ""}`,
    );

  test("point at a wrong value, an unknown key, and the owner of a missing key", () => {
    expect(
      marked("name: Kit", "colour: red", "plugs:", "  cache:", "    interface: mount"),
    ).toEqual(["1: Kit", "2: colour", "4: cache"]);
  });

  test("count past dropped nulls and astral characters", () => {
    expect(marked("name: kit", "contact: [~, 😀, [x]]")).toEqual(["2: [x]"]);
  });

  test("follow aliases and merges to the anchored text, which is reported once", () => {
    const first = "  a: &m { interface: tunnel, endpoint: nowhere }";
    expect(marked("name: kit", "plugs:", first, "  b: *m", "  c: { <<: *m }")).toEqual([
      "3: nowhere",
    ]);
  });

  test("stay right after a value whose later lines are not indented", () => {
    expect(
      marked("name: kit", "title: \"Bob\\'s", 'kit"', "contact: [", "a, [x]", "]", "base: none"),
    ).toEqual(["5: [x]", "7: none"]);
    expect(marked("name: kit", "title: 'Two", "lines'", "base: @x")).toEqual(["4: @"]);
  });

  test.each(["'One", "[a, b"])("blame the line that leaves %s open", (value) => {
    const { diagnostics } = parse(
      "in-project",
      `name: kit\ntitle: ${value}\nbase:\nlicense: 'MIT'\n`,
    );
    expect(diagnostics).toMatchObject([{ code: "yaml-syntax", path: ["title"] }]);
    expect(diagnostics[0]?.line).toBeLessThan(4);
  });

  test("point at an alias whose value is wrong only there", () => {
    expect(marked("name: &n kit", "base: *n")).toEqual(["2: *n"]);
  });

  test("give a syntax error its line and the keys above it", () => {
    const { diagnostics } = parse("in-project", "name: kit\nslots:\n  a:\n    endpoint: @a\n");
    expect(diagnostics).toMatchObject([{ line: 4, column: 15, path: ["slots", "a", "endpoint"] }]);
  });
});

describe("encodings", () => {
  const text = "name: kit\ndescription: |\n  Café 😀\n  two\n";
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["an ArrayBuffer", new Uint8Array(Buffer.from(text)).buffer],
  ])("reads %s", (_, source) => {
    expect(valueOf(parse("in-project", source))).toEqual({
      name: "kit",
      description: "Café 😀\ntwo\n",
    });
  });

  test.each([
    ["Windows-1252", Buffer.from(text, "latin1"), 3],
    ["no byte order mark", utf16.subarray(2), 1],
    ["no byte order mark", Buffer.from("name: kit", "utf16le").swap16(), 1],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x6e, 0, 0, 0]), 1],
    ["marked as UTF-16LE", utf16.subarray(0, -1), 4],
  ])("refuses bytes and says %j", (cause, bytes, line) => {
    const { diagnostics } = parse("in-project", bytes);
    expect(diagnostics).toMatchObject([{ code: "encoding", line }]);
    expect(diagnostics[0]?.message).toContain(cause);
  });
});
