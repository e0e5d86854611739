import { join } from "node:path";
import fc from "fast-check";
import { type Kind, stringify, tables, validate } from "workshop-defs";
import { findDefinitions, importDefinitions, readDefinition } from "workshop-defs/node";
import { KINDS, seeded, text, valid } from "../support/arbitraries.js";
import { editorFor } from "../support/compiler.js";
import { cases, valueOf } from "../support/definitions.js";
import { cli, filesIn, run, scratch, writeFiles } from "../support/project.js";

const KIT = ".workshop/kit/sdk.yaml";
const HOOK = ".workshop/kit/hooks/setup-base";
const YAML =
  "name: kit # mine\nplugs:\n  gpu:\n  cache: { interface: mount, workshop-target: /c, mode: 0700 }\n";

test("prints a tidy config, and says on standard error what it drops", () => {
  const dir = scratch({
    [KIT]: YAML,
    [HOOK]: "#!/bin/sh\necho `id` ${A} \\\n",
    ".workshop/kit/hooks/lib.sh": "",
  });
  expect(cli(dir, ["import", "."])).toEqual({
    status: 0,
    stdout: `import { inProjectSdk } from "workshop-defs";

export default inProjectSdk("kit")
  .gpuPlug()
  .mountPlug("cache", { "workshop-target": "/c", mode: 0o700 })
  .hook("setup-base", \`#!/bin/sh\necho \\\`id\\\` \\\${A} \\\\\n\`);
`,
    stderr: `workshop-defs: ${KIT}: its comments are dropped
workshop-defs: .workshop/kit/hooks/lib.sh: not a hook, so it stays a file of its own
`,
  });
});

test("import then synth keeps the data and the hooks, and a second import is the same", () => {
  const dir = scratch({
    [KIT]: YAML,
    [HOOK]: "#!/bin/sh\n\tmake\n\n",
    ".workshop/two/meta/sdk.yaml": "name: two\n",
  });
  const first = importDefinitions([dir]);
  expect(first.notes).toContainEqual(
    expect.stringContaining("synth writes it as .workshop/two/sdk.yaml"),
  );
  const out = scratch({ "workshop-defs.config.ts": first.config });
  expect(cli(out, ["synth"]).status).toBe(0);
  expect(valueOf(readDefinition(join(out, KIT)))).toEqual(valueOf(readDefinition(join(dir, KIT))));
  expect(filesIn(out)[HOOK]).toMatch(/^#!\/bin\/sh\n# Generated.*\n\tmake\n\n$/);
  expect(importDefinitions(findDefinitions(out))).toEqual({ config: first.config, notes: [] });
});

test.each([
  [{ [KIT]: "name: kit\ncolour: red\n" }, 1, "[unknown-key]"],
  [{ [KIT]: "name: kit\n", [HOOK]: Buffer.from([0xe9]) }, 1, "not valid UTF-8"],
  [{}, 2, "found no definitions"],
])("prints no config for %j", (files, exitCode, message) => {
  const { status, stdout, stderr } = cli(scratch(files), ["import", "."]);
  expect({ status, stdout }).toEqual({ status: exitCode, stdout: "" });
  expect(stderr).toContain(message);
});

test.each(KINDS)(
  "for any valid %s file, the config type-checks and builds the same data and hook",
  (kind: Kind) => {
    const sources = [
      ...cases
        .filter((each) => each.kind === kind && each.expect !== "error")
        .map(({ yaml }) => yaml),
      ...fc
        .sample(valid[kind], seeded(25))
        .map((value) => stringify(kind, valueOf(validate(kind, value)))),
    ];
    const scripts = fc.sample(text, { ...seeded(1), numRuns: sources.length });
    const dir = scratch();
    const paths = sources.map((yaml, i) => {
      writeFiles(dir, { [`${i}/file.yaml`]: yaml, [`${i}/hooks/save-state`]: scripts[i] ?? "" });
      return join(dir, `${i}/file.yaml`);
    });
    const { config } = importDefinitions(paths, { kind });
    expect(editorFor({ "config.ts": config }).errors("config.ts")).toEqual([]);

    writeFiles(dir, { "config.ts": config });
    const program = `const builders = await (await import("workshop-defs/node")).loadConfig(process.argv[1]);
    console.log(JSON.stringify(builders.map((each) => [each.build(), Object.values(each.files())[1]])));`;
    const { stdout } = run(process.execPath, [
      "--input-type=module",
      "-e",
      program,
      join(dir, "config.ts"),
    ]);
    const hasHookFiles = "folder" in tables.kinds[kind].hooks;
    expect(JSON.parse(stdout)).toEqual(
      paths.map((path, i) => [
        valueOf(readDefinition(path, { kind })),
        hasHookFiles ? scripts[i] : null,
      ]),
    );
  },
);
