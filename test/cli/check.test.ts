import { mkdirSync, symlinkSync, truncateSync } from "node:fs";
import { join, relative } from "node:path";
import { findDefinitions, readDefinition } from "workshop-defs/node";
import { codesOf, fileWith } from "../support/definitions.js";
import { CLI, cli, run, scratch } from "../support/project.js";

const KIT = ".workshop/kit/sdk.yaml";
const BAD_MODE =
  "name: kit\nplugs:\n  a: { interface: mount, workshop-target: /日本, mode: 755 }\n";

const PLACES = {
  ".sdkcraft.yaml": "sdkcraft",
  [KIT]: "in-project",
  "a/.workshop/kit/meta/sdk.yaml": "in-project",
  "b/sdkcraft.yaml": "sdkcraft",
  "data/sdk/sketch/current/sdk.yaml": "sketch",
  "packed/meta/sdk.yaml": "built",
} as const;

test("finds a definition in each documented place, and tells its kind from the path", () => {
  const decoys = {
    "node_modules/a/sdkcraft.yaml": "",
    ".git/meta/sdk.yaml": "",
    "docs/sdk.yaml": "",
  };
  const dir = scratch({
    ...Object.fromEntries(Object.entries(PLACES).map(([path, kind]) => [path, fileWith(kind)])),
    ...decoys,
  });
  expect(
    findDefinitions(dir).map((path) => [relative(dir, path), readDefinition(path).kind]),
  ).toEqual(Object.entries(PLACES));
  expect(cli(dir, ["check"])).toEqual({
    status: 0,
    stdout: "Checked 6 files: no problems.\n",
    stderr: "",
  });
});

test.each(["in-project", "built", "sketch", "sdkcraft"] as const)(
  "tells %s from the content elsewhere",
  (kind) => {
    expect(readDefinition(join(scratch({ "my.yaml": fileWith(kind) }), "my.yaml"))).toMatchObject({
      kind,
      ok: true,
    });
  },
);

test.each([
  ["a flow mapping with a bare key", "", "platforms: {amd64:}"],
  ["a YAML 1.2 directive", "%YAML 1.2\n---\n", "platforms: {amd64: null}"],
  ["an escaped slash", "", 'title: "a\\/b"\nplatforms: {amd64: null}'],
])("tells an sdkcraft.yaml with %s, which only Workshop refuses", (_, before, after) => {
  const text = `${before}name: kit\nversion: "1"\nsummary: s\ndescription: d\nbase: ubuntu@24.04\n${after}\n`;
  expect(readDefinition(join(scratch({ "my.yaml": text }), "my.yaml"))).toMatchObject({
    kind: "sdkcraft",
    ok: true,
  });
});

test("--kind overrides the path, and - reads standard input", () => {
  const dir = scratch({ [KIT]: "name: kit\n" });
  expect(cli(dir, ["check", "--kind", "built"]).stdout).toContain('a built SDK needs "version"');
  expect(cli(dir, ["check", "-"], { input: "name: Kit" }).stdout).toMatch(/^<stdin>:1:7: error:/);
});

test("the text report has the place, the code, an underlined excerpt and the hint, with no colour in a pipe", () => {
  expect(cli(scratch({ [KIT]: BAD_MODE }), ["check"])).toMatchObject({
    status: 1,
    stdout: `${KIT}:3:54: error: mode must be at most 0o777, not decimal 755; write permissions in octal, as in 0o755 [mode-range]
  3 |   a: { interface: mount, workshop-target: /日本, mode: 755 }
    |                                                        ^^^
  hint: Write 0o755.

check --fix would mend 1 problem.
Checked 1 file: 1 error, 0 warnings.
`,
  });
});

test.each([
  ["", true],
  ["1", false],
])("on a terminal, NO_COLOR=%j gives colour: %s", (NO_COLOR, hasColour) => {
  const cwd = scratch({ [KIT]: BAD_MODE, "tty.cjs": "process.stdout.isTTY = true;" });
  const { stdout } = run(process.execPath, ["-r", "./tty.cjs", CLI, "check"], {
    cwd,
    env: { NO_COLOR, TERM: "xterm" },
  });
  expect(stdout.includes("\x1b[31merror:")).toBe(hasColour);
});

test("JSON is an array of diagnostics with their files", () => {
  const { stdout } = cli(scratch({ [KIT]: BAD_MODE }), ["check", "--format", "json"]);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: KIT, code: "mode-range", line: 3, path: ["plugs", "a", "mode"] },
  ]);
});

test("users' text cannot steer a terminal or forge an annotation", () => {
  const file = "::error a,b\n%\x1b.yaml";
  const dir = scratch({ [file]: 'name: "100%\\n::error::\\e[2J" # \u202e ##[error]\n' });
  const lines = cli(dir, ["check", file, "--format", "github"]).stdout.trimEnd().split("\n");
  expect(lines).toHaveLength(2);
  expect(lines[0]).toMatch(
    /^::error file=%3A%3Aerror a%2Cb%0A%25\\u001b.yaml,line=1,col=7,endColumn=\d+,title=name-format::"100%25\\n/,
  );
  expect(cli(dir, ["check", file]).stdout).not.toMatch(/^\s*::|##\[|(?!\n)[\p{Cc}\p{Cf}]/mu);
});

test("only --strict fails on a warning", () => {
  const dir = scratch({ [KIT]: "name: kit\nversion: 1.10\n" });
  expect([cli(dir, ["check"]).status, cli(dir, ["check", "--strict"]).status]).toEqual([0, 1]);
});

test.each([
  [["check"], "found no definitions in ."],
  [["check", "gone.yaml"], "cannot read gone.yaml"],
  [["check", "--kind", "snap"], "Allowed choices are"],
  [["frobnicate"], "unknown command"],
  [[], "Usage:"],
])("%j exits with 2", (args, message) => {
  const { status, stderr } = cli(scratch(), args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test("--help and --version exit with 0", () => {
  expect([cli(".", ["--help"]).status, cli(".", ["--version"]).status]).toEqual([0, 0]);
});

test.each<[Record<string, string>, string[]]>([
  [{ [KIT]: "name: other\ncolour: red\n" }, ["folder-mismatch", "unknown-key"]],
  [{ [KIT]: "name: Kit\n" }, ["name-format"]],
  [{ ".workshop/kit/hooks": "" }, ["hooks-not-folder"]],
  [
    {
      ".workshop/kit/hooks/setup-base": "",
      ".workshop/kit/hooks/common.sh": "",
      ".workshop/kit/hooks/base": "",
    },
    [],
  ],
  [
    { ".workshop/kit/hooks/setup_base": "", ".workshop/kit/hooks/save-state.sh": "" },
    ["hook-not-run", "hook-not-run"],
  ],
  [{ ".workshop/kit/hooks/setup-base/run": "" }, ["hook-not-run"]],
  [{ ".workshop/kit/meta/sdk.yaml": "name: kit" }, ["rival-definition", "rival-definition"]],
  [
    { ".workshop/kit/hooks/setup-base": "", ".workshop/kit/sdk/hooks/save-state": "" },
    ["rival-hooks"],
  ],
  [{ ".workshop/kit/sdk/hooks/save_state": "" }, ["hook-not-run"]],
  [{ "sdkcraft.yaml": fileWith("sdkcraft"), "hooks/check-helth": "" }, ["hook-not-run"]],
])("the layout %j gives %j", (files, codes) => {
  const found = findDefinitions(scratch({ [KIT]: "name: kit\n", ...files }));
  expect(found.flatMap((path) => codesOf(readDefinition(path)))).toEqual(codes);
});

test("two definitions are an error to Workshop, and a warning to SDKcraft", () => {
  const sdkcraft = scratch({
    "sdkcraft.yaml": fileWith("sdkcraft"),
    ".sdkcraft.yaml": fileWith("sdkcraft"),
  });
  const inProject = scratch({ [KIT]: "name: kit", ".workshop/kit/meta/sdk.yaml": "name: kit" });
  expect(
    [
      cli(sdkcraft, ["check", "--strict"]),
      cli(sdkcraft, ["check"]),
      cli(inProject, ["check", KIT]),
    ].map(({ status }) => status),
  ).toEqual([1, 0, 1]);
});

test("follows a linked SDK folder, and no loop of links", () => {
  const dir = scratch({ [KIT]: "name: kit\n" });
  mkdirSync(join(dir, "a"));
  symlinkSync(scratch({ "sdk.yaml": "name: linked\n" }), join(dir, ".workshop/linked"));
  for (const [link, target] of Object.entries({
    "a/up": "..",
    ".workshop/loop": "..",
    "a/meta": "meta",
    "a/.workshop": ".",
  })) {
    symlinkSync(target, join(dir, link));
  }
  expect(findDefinitions(dir).map((path) => relative(dir, path))).toEqual([
    KIT,
    ".workshop/linked/sdk.yaml",
  ]);
});

test("reads no more of an oversized file than it takes to refuse it", () => {
  const dir = scratch({ [KIT]: "" });
  truncateSync(join(dir, KIT), 2 ** 33);
  expect(codesOf(readDefinition(join(dir, KIT)))).toEqual(["input-too-large"]);
});

test("check loads no file but its own", () => {
  const spy = 'process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));';
  const cwd = scratch({ [KIT]: "name: kit\n", "spy.cjs": spy });
  const { stderr } = run(process.execPath, ["-r", "./spy.cjs", CLI, "check"], { cwd });
  expect(stderr.trim().split("\n")).toEqual([join(cwd, "spy.cjs"), CLI]);
});
