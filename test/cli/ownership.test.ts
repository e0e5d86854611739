import { cpSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { inProjectSdk, sdkcraftProject } from "workshop-defs";
import { synth, SynthError, type Synthesisable, type SynthOptions } from "workshop-defs/node";
import { seeded } from "../support/arbitraries.js";
import { codesOf } from "../support/definitions.js";
import { cli, filesIn, scratch, writeFiles } from "../support/project.js";
import { bannerOf, FIRST_BANNER } from "../support/synth.js";

const KIT = ".workshop/kit/sdk.yaml";
const HOOK = ".workshop/kit/hooks/setup-base";
const kit = inProjectSdk("kit").hook("setup-base", "make\n");

/** A project with two configs, and a way to run the first. */
function project(files: Record<string, string> = {}) {
  const dir = scratch({ "a.ts": "", "svc/b.ts": "", ...files });
  const run = (builders: Synthesisable | Synthesisable[], options: SynthOptions = {}) =>
    synth(builders, { dir, ...options, config: join(dir, options.config ?? "a.ts") });
  return { dir, run };
}

test("a copy of a generated folder or hook is left alone, and is no drift", () => {
  const { dir, run } = project();
  run(kit);
  cpSync(join(dir, ".workshop/kit"), join(dir, ".workshop/copy"), { recursive: true });
  cpSync(join(dir, HOOK), join(dir, ".workshop/kit/hooks/save-state"));
  const before = filesIn(dir);
  expect(run(kit, { check: true })).toEqual({ ok: true, changes: [], unchanged: [KIT, HOOK] });
  run(kit, { force: true });
  expect(() => run([kit, inProjectSdk("copy")])).toThrow("was not written by synth at this path");
  expect(filesIn(dir)).toEqual(before);
});

test("a config removes only its own orphans, and needs force for another's files", () => {
  const { dir, run } = project();
  const config = "svc/b.ts";
  run(kit);
  run(inProjectSdk("old"), { config });
  expect(run([], { config }).changes).toMatchObject([{ path: ".workshop/old/sdk.yaml" }]);
  expect(() => run(kit, { config })).toThrow(/belongs to .*a\.ts; use --force/);
  run(kit, { config, force: true });
  expect(filesIn(dir)[KIT]).toBe(`${bannerOf(KIT, config)}name: kit\n`);
});

test("a renamed config takes over the files that it still makes", () => {
  const { dir, run } = project();
  run([kit, inProjectSdk("old")]);
  renameSync(join(dir, "a.ts"), join(dir, "c.ts"));
  expect(run(kit, { config: "c.ts" }).unclaimed).toEqual([".workshop/old/sdk.yaml"]);
  expect(filesIn(dir)[KIT]).toBe(`${bannerOf(KIT, "c.ts")}name: kit\n`);
});

test("a program that names no config agrees with a config's files, and takes none away", () => {
  const { dir, run } = project();
  run(kit);
  expect(synth(kit, { dir, check: true }).ok).toBe(true);
  expect([synth(kit, { dir }).changes, synth([], { dir }).changes]).toEqual([[], []]);
  expect(() => synth(kit.gpuPlug(), { dir })).toThrow("belongs to");
});

test("nothing of a nested project is removed or replaced through a link", () => {
  const { dir, run } = project({ "svc/a.ts": "", [`svc/.workshop/old/sdk.yaml`]: FIRST_BANNER });
  run(kit, { dir: join(dir, "svc"), config: "svc/a.ts" });
  const before = filesIn(join(dir, "svc"));
  mkdirSync(join(dir, ".workshop"));
  for (const name of ["kit", "old"]) {
    symlinkSync(`../svc/.workshop/${name}`, join(dir, ".workshop", name));
  }
  expect(run([], { force: true }).changes).toEqual([]);
  expect(() => run(kit.gpuPlug())).toThrow(/belongs to .*svc\/a\.ts/);
  expect(filesIn(join(dir, "svc"))).toEqual(before);
});

test("a hook that is read from its own destination keeps one banner", () => {
  const { dir, run } = project({ [HOOK]: `#!/bin/sh\n${FIRST_BANNER}${FIRST_BANNER}make\n` });
  for (let i = 0; i < 2; i++) run(inProjectSdk("kit").hook("setup-base", filesIn(dir)[HOOK] ?? ""));
  expect(filesIn(dir)[HOOK]).toBe(`#!/bin/sh\n${bannerOf(HOOK, "a.ts")}make\n`);
});

test.each(['we"ird\n.ts', "é😀\u202e\u{e0001}.ts"])("a config may be named %j", (config) => {
  const { dir, run } = project({ [config]: "" });
  run(kit, { config });
  expect(filesIn(dir)[KIT]?.split("\n")).toHaveLength(3);
  expect(run([], { config }).changes).toHaveLength(2);
});

test("the first banner may be overwritten, but its orphan is drift and goes only by force", () => {
  const old = ".workshop/old/sdk.yaml";
  const dir = scratch({
    "workshop-defs.config.ts": `import { inProjectSdk } from "workshop-defs";\nexport default inProjectSdk("kit");`,
    [KIT]: `${FIRST_BANNER}name: kit\n`,
    [old]: `${FIRST_BANNER}name: old\n`,
  });
  for (const flags of [["--check"], []]) {
    const { status, stderr } = cli(dir, ["synth", ...flags]);
    expect([status, old in filesIn(dir)]).toEqual([flags.length, true]);
    expect(stderr).toContain(`${old} is orphaned`);
  }
  expect(filesIn(dir)[KIT]).toBe(`${bannerOf(KIT, "workshop-defs.config.ts")}name: kit\n`);
  expect(cli(dir, ["synth", "--force"]).stdout).toContain(`removed ${old}`);
});

describe("places", () => {
  const meta = kit.at("svc/.workshop/kit/meta/sdk.yaml", { hooks: "sdk/hooks" });

  test("hooks follow the definition, and orphans are found there too", () => {
    const { dir, run } = project();
    expect(run(meta).changes.map(({ path }) => path)).toEqual([
      "svc/.workshop/kit/meta/sdk.yaml",
      "svc/.workshop/kit/sdk/hooks/setup-base",
    ]);
    run(kit.at(`./svc/${KIT}`));
    expect(Object.keys(filesIn(join(dir, "svc")))).toEqual([HOOK, KIT, "b.ts"]);
  });

  test("two SDKcraft projects each have their folder", () => {
    const sdks = ["a", "b"].map((name) =>
      sdkcraftProject(name)
        .version("1")
        .summary("s")
        .description("d")
        .platform("ubuntu@24.04:amd64")
        .hook("setup-base", name)
        .at(`${name}/sdkcraft.yaml`),
    );
    expect(
      project()
        .run(sdks)
        .changes.map(({ path }) => path),
    ).toEqual(["a/sdkcraft.yaml", "a/hooks/setup-base", "b/sdkcraft.yaml", "b/hooks/setup-base"]);
  });

  test.each([
    ["sdk.yaml", undefined],
    [".workshop/other/sdk.yaml", undefined],
    [`x${KIT}`, undefined],
    [`../${KIT}`, undefined],
    [`/${KIT}`, undefined],
    [KIT, "scripts"],
  ])("at(%j, %j) is refused", (path, hooks) => {
    expect(codesOf(kit.at(path, { hooks }).validate())).toEqual(["unknown-value"]);
  });

  test.each([".workshop/kit/meta/sdk.yaml", ".workshop/kit/sdk/hooks/lib.sh"])(
    "not even force makes a layout that Workshop refuses, beside %s",
    (path) => {
      const { dir, run } = project({ [path]: "name: kit\n" });
      expect(() => run(kit, { force: true })).toThrow("Workshop refuses to have both");
      expect(filesIn(dir)[KIT]).toBeUndefined();
    },
  );

  test("nor do two builders", () => {
    expect(() => project().run([meta, kit.at(`svc/${KIT}`)])).toThrow(
      "Workshop refuses to have both",
    );
  });
});

test("without force, no run changes or removes a byte that its config did not write", () => {
  const pick = fc.constantFrom;
  const sdk = fc
    .record({
      name: pick("a", "b"),
      root: pick("", "svc/"),
      file: pick("sdk.yaml", "meta/sdk.yaml"),
      hooks: pick("hooks", "sdk/hooks"),
      hook: pick("setup-base", "save-state"),
      version: fc.nat(2),
    })
    .map(({ name, root, file, hooks, hook, version }) =>
      inProjectSdk(name)
        .version(String(version))
        .hook(hook, `make ${version}\n`)
        .at(`${root}.workshop/${name}/${file}`, { hooks }),
    );
  const step = fc.record({
    action: pick("run", "run", "run", "write", "edit", "copy", "rename", "link", "remove"),
    config: pick("a.ts", "svc/a.ts", "svc/b.ts"),
    folder: pick(".", "svc"),
    sdks: fc.array(sdk, { maxLength: 2 }),
    from: fc.nat(),
    to: pick(".workshop/a", ".workshop/b", "svc/.workshop/b", "svc/.workshop/c"),
  });
  let [written, refused] = [0, 0];

  const play = (steps: (typeof step extends fc.Arbitrary<infer Step> ? Step : never)[]) => {
    const { dir, run } = project({ "svc/a.ts": "" });
    /** Every run, path and text that went together. */
    const ledger = new Set<string>();
    for (const { action, config, folder, sdks, from, to } of steps) {
      const before = filesIn(dir);
      const paths = Object.keys(before).filter((path) => !path.endsWith(".ts"));
      const source = paths[from % paths.length];
      const sdkFolder = /^.*?\.workshop\/\w+/.exec(source ?? "")?.[0];
      if (action === "run") {
        try {
          written += run(sdks, { config, dir: join(dir, folder) }).changes.length;
        } catch (error) {
          if (!(error instanceof SynthError)) throw error;
          refused++;
        }
        const after = filesIn(dir);
        for (const path of new Set([...paths, ...Object.keys(after)])) {
          if (before[path] === after[path]) continue;
          const entry = (text?: string) => JSON.stringify([config, folder, path, text]);
          if (path in before) expect(ledger).toContain(entry(before[path]));
          ledger.add(entry(after[path]));
        }
      } else if (action === "write") {
        if (!existsSync(join(dir, to))) rmSync(join(dir, to), { force: true });
        writeFiles(dir, { [`${to}/sdk.yaml`]: "name: mine\n" });
      } else if (source === undefined || sdkFolder === undefined || existsSync(join(dir, to))) {
        continue;
      } else if (action === "edit") {
        // Under its banner, a file is the config's. Deleting the banner makes it the user's.
        writeFiles(dir, { [source]: before[source]?.replace(/^#.*\n/, "") ?? "" });
      } else if (action === "remove") {
        rmSync(join(dir, source));
      } else {
        const [old, fresh] = [join(dir, sdkFolder), join(dir, to)];
        mkdirSync(dirname(fresh), { recursive: true });
        rmSync(fresh, { force: true });
        if (action === "link") symlinkSync(old, fresh);
        else if (action === "rename") renameSync(old, fresh);
        else cpSync(old, fresh, { recursive: true });
      }
    }
  };
  fc.assert(fc.property(fc.array(step, { minLength: 6, maxLength: 14 }), play), seeded(150));
  expect(Math.min(written, refused)).toBeGreaterThan(20);
});
