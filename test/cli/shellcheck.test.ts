import { spawnSync } from "node:child_process";
import type { FileDiagnostic } from "workshop-defs/node";
import { cli, scratch } from "../support/project.js";

const project = (hooks: Record<string, string>) =>
  scratch({
    "sdkcraft.yaml":
      'name: kit\nversion: "1"\nsummary: s\ndescription: d\nbase: ubuntu@24.04\nplatforms: { amd64: }\n',
    ...hooks,
  });

// In CI, `.ci/run` installs it.
const withShellcheck = spawnSync("shellcheck", ["--version"]).error ? test.skip : test;

withShellcheck("the real ShellCheck's errors are diagnostics, also in a sourced file", () => {
  const dir = project({
    "hooks/setup-base":
      "echo $unquoted\nlocal a\n. hooks/common.sh\n# shellcheck disable=SC2168\nlocal b\n",
    "hooks/common.sh": "list=(a)\necho ${list[@]}\n",
  });
  expect(cli(dir, ["check"]).status).toBe(0);
  const { status, stdout } = cli(dir, ["check", "--shellcheck", "--format", "json"]);
  expect(status).toBe(1);
  expect(
    (JSON.parse(stdout) as FileDiagnostic[])
      .map(({ file, line, message }) => [file, line, message.slice(-7, -1)])
      .sort(),
  ).toEqual([
    ["hooks/common.sh", 2, "SC2068"],
    ["hooks/setup-base", 2, "SC2168"],
  ]);
});

test("with no ShellCheck on the PATH it exits with 2", () => {
  const { status, stderr } = cli(project({}), ["check", "--shellcheck"], { env: { PATH: "" } });
  expect([status, stderr]).toEqual([2, expect.stringContaining("no shellcheck on the PATH")]);
});
