import { join } from "node:path";
import {
  builtSdk,
  DefinitionError,
  inProjectSdk,
  parse,
  type SdkBuilder,
  sdkcraftProject,
  sketchSdk,
  stringify,
} from "workshop-defs";
import { loadBuilder } from "workshop-defs/node";
import { codesOf, thrownBy, valueOf } from "../support/definitions.js";
import { scratch } from "../support/project.js";
import { FIRST_BANNER } from "../support/synth.js";

/** Hides a literal from the compiler, as a value known only at run time would be. */
const dynamic = (text: string) => text;

test("files() has the definition, with a fixed key order, and a file for each hook", () => {
  const sdk = inProjectSdk("cachekit")
    .tunnelSlot("api", { endpoint: "127.0.0.1:8080" })
    .mountPlug("cache", { mode: 0o700, "workshop-target": "/home/workshop/.cache/cachekit" })
    .gpuPlug()
    .description("One.\nTwo.\n")
    .version("0.1")
    .hook("setup-base", "apt-get install -y ccache\n");
  const yaml = `name: cachekit
version: "0.1"
description: |
  One.
  Two.
plugs:
  cache:
    interface: mount
    workshop-target: /home/workshop/.cache/cachekit
    mode: 0o700
  gpu:
    interface: gpu
slots:
  api:
    interface: tunnel
    endpoint: "127.0.0.1:8080"
`;
  expect(sdk.toYaml()).toBe(yaml);
  expect(sdk.files()).toEqual({
    ".workshop/cachekit/sdk.yaml": yaml,
    ".workshop/cachekit/hooks/setup-base": "apt-get install -y ccache\n",
  });
  expect(sdk.build()).toStrictEqual(valueOf(parse("in-project", yaml)));
});

test("each kind puts its files and hooks in its own places", () => {
  const built = builtSdk("kit").version("1").summary("").description("").architecture("all");
  const project = sdkcraftProject("kit")
    .adoptInfo("a")
    .part("a", { plugin: "nil" })
    .platform("ubuntu@24.04:amd64");
  expect(
    Object.keys(built.sdkcraftStartedAt("2026-04-12T08:30:00Z").hook("save-state", "").files()),
  ).toEqual(["meta/sdk.yaml", "sdk/hooks/save-state"]);
  expect(Object.keys(project.hook("check-health", "").files())).toEqual([
    "sdkcraft.yaml",
    "hooks/check-health",
  ]);
  expect(sketchSdk().hook("setup-base", "make\n").files()).toEqual({
    "sdk.yaml": "name: sketch\nhooks:\n  setup-base: |\n    make\n",
  });
});

test("a builder is changed by nothing: later steps, its arguments or its results", () => {
  const attributes = { "workshop-target": "/a" };
  const base = inProjectSdk("kit").mountPlug("a", attributes);
  attributes["workshop-target"] = "/changed";
  base.gpuPlug().version("1").build();
  Object.assign(base.build().plugs?.a ?? {}, { uid: 1 });
  expect(base.build()).toEqual({
    name: "kit",
    plugs: { a: { interface: "mount", "workshop-target": "/a" } },
  });
});

test("from() starts with data, and later steps replace keys and add entries", () => {
  const data = {
    name: "kit",
    title: "Kit",
    version: "1",
    plugs: { gpu: { interface: "gpu" } },
  } as const;
  const sdk = inProjectSdk.from(data).name("other").title(null).version(undefined);
  expect(
    sdk
      .plugs({ a: { interface: "secret" } })
      .slots({})
      .plug("b", { interface: "tunnel" })
      .build(),
  ).toStrictEqual({
    name: "other",
    title: null,
    plugs: { gpu: { interface: "gpu" }, a: { interface: "secret" }, b: { interface: "tunnel" } },
    slots: {},
  });
  expect(Object.keys(data.plugs)).toEqual(["gpu"]);
});

test("apply() runs shared and conditional steps", () => {
  const withGpu = (wanted: boolean) =>
    inProjectSdk("kit").apply((sdk) => (wanted ? sdk.gpuPlug() : sdk));
  expect([withGpu(true).build().plugs, withGpu(false).build().plugs]).toEqual([
    { gpu: { interface: "gpu" } },
    undefined,
  ]);
});

test("build() reports every mistake in values that the compiler could not see", () => {
  const sdk = inProjectSdk(dynamic("agent"))
    .tunnelPlug(dynamic("a"))
    .mountPlug(dynamic("a"), { "workshop-target": "/a" })
    .mountSlot("b", { "workshop-source": dynamic("b") })
    .hook(dynamic("../../evil"), "")
    .hook("setup-base", "one")
    .hook("setup-base", "two");
  for (const finish of [() => sdk.build(), () => sdk.toYaml(), () => sdk.files()]) {
    const error = thrownBy(finish);
    expect(error).toBeInstanceOf(DefinitionError);
    expect(codesOf(error)).toEqual([
      "name-reserved",
      "mount-path-relative",
      "duplicate-key",
      "unknown-hook",
      "duplicate-key",
    ]);
    expect(error.message).toContain('slots.b.workshop-source: "b" is not an absolute path');
  }
});

test.each<unknown>([null, "text", { name: "kit", plugs: 7 }])(
  "from(%j) fails in build(), not before",
  (value) => {
    const sdk = inProjectSdk.from(value).version("1").gpuPlug();
    expect(codesOf(thrownBy(() => sdk.build()))).toEqual(["wrong-type"]);
  },
);

test("a loop may be long, and a name may be __proto__", () => {
  let sdk = inProjectSdk("kit");
  for (let i = 0; i < 20_000; i++) sdk = sdk.tunnelPlug(`p${i}`);
  expect(Object.keys(sdk.build().plugs ?? {})).toHaveLength(20_000);
  expect(codesOf(thrownBy(() => sdk.secretPlug(dynamic("__proto__")).build()))).toEqual([
    "plug-or-slot-name",
  ]);
});

test("a script with a line of blanks is still a block", () => {
  expect(sketchSdk().hook("setup-base", "a\n \nb").toYaml()).toContain("|-\n    a\n     \n    b\n");
});

test("stringify writes no anchors, and refuses what is not data", () => {
  const plug = { interface: "tunnel" } as const;
  expect(stringify("in-project", { name: "kit", plugs: { a: plug, b: plug } })).not.toMatch(/[&*]/);
  const circular: Record<string, unknown> = {};
  circular.a = circular.b = circular;
  for (const extra of [circular, new Date(), () => 0]) {
    expect(() => stringify("in-project", { name: "kit", ...{ extra } })).toThrow(/^Cannot write/);
  }
});

test("validate() gives the warnings or the errors, and does not throw", () => {
  const sdk = inProjectSdk("kit").mountPlug("a", { "workshop-target": "/a", mode: 500 });
  expect(sdk.validate()).toMatchObject({
    value: sdk.build(),
    diagnostics: [{ code: "mode-looks-decimal" }],
  });
  expect(inProjectSdk("kit").modeline("a\nb: c").validate()).toMatchObject({
    ok: false,
    diagnostics: [{ code: "wrong-type" }],
  });
});

test("an integer endpoint becomes text, however it is given", () => {
  const sdk = inProjectSdk
    .from({ name: "kit", plugs: { a: { interface: "tunnel", endpoint: 1 } } })
    .plug("b", { interface: "tunnel", endpoint: 2 })
    .tunnelSlot("c", { endpoint: 3 });
  expect(sdk.toYaml().match(/endpoint: .*/g)).toEqual([
    'endpoint: "1"',
    'endpoint: "2"',
    'endpoint: "3"',
  ]);
  expect(codesOf(sdk.tunnelSlot("d", { endpoint: Number("0") }).validate())).toEqual([
    "invalid-endpoint",
  ]);
});

describe("deriving one SDK from another", () => {
  const base = inProjectSdk("kit")
    .gpuPlug()
    .tunnelSlot("web")
    .hook("setup-base", "one")
    .hook("save-state", "");

  test("removing an entry keeps the rest and the hooks, and frees its name", () => {
    const derived = base
      .withoutPlug("gpu")
      .withoutSlot("web")
      .mountSlot("web", { "workshop-source": "/a" })
      .withoutHook("save-state");
    expect(derived.files()).toEqual({
      ".workshop/kit/sdk.yaml":
        "name: kit\nslots:\n  web:\n    interface: mount\n    workshop-source: /a\n",
      ".workshop/kit/hooks/setup-base": "one",
    });
    const project = sdkcraftProject("kit")
      .version("1")
      .summary("s")
      .description("d")
      .base("ubuntu@24.04");
    expect(
      project
        .platform("amd64")
        .platform("arm64")
        .part("a", { plugin: "nil" })
        .withoutPlatform("amd64")
        .withoutPart("a")
        .build(),
    ).toEqual(project.platform("arm64").build());
    expect(codesOf(project.validate())).toEqual(["missing-key"]);
  });

  test("removing what is not there is an error", () => {
    const { diagnostics } = base
      .withoutPlug("gpuu")
      .withoutSlot("constructor")
      .withoutHook("check-health")
      .validate();
    expect(diagnostics.map(({ path }) => path.join("."))).toEqual([
      "plugs.gpuu",
      "slots.constructor",
      "hooks.check-health",
    ]);
    expect(diagnostics[0]).toMatchObject({ severity: "error", hint: 'Did you mean "gpu"?' });
  });

  test("appendHook adds on a line of its own, or starts the hook, in a file or inline", () => {
    const steps = (sdk: SdkBuilder) =>
      sdk.appendHook("setup-base", "two\n").appendHook("setup-base", "three");
    expect(base.apply(steps).files()[".workshop/kit/hooks/setup-base"]).toBe("one\ntwo\nthree");
    expect(sketchSdk().apply(steps).build().hooks).toEqual({ "setup-base": "two\nthree" });
    expect(sketchSdk().apply(steps).withoutHook("setup-base").build()).toEqual({ name: "sketch" });
  });

  test("loadBuilder keeps a file's hooks, modeline and form", () => {
    const dir = scratch({
      ".workshop/kit/meta/sdk.yaml": "# vim: set ts=2:\nname: kit\nplugs:\n  gpu:\n",
      ".workshop/kit/sdk/hooks/setup-base": `${FIRST_BANNER}make\n`,
      "bad.yaml": "name: Kit",
    });
    const loaded = loadBuilder(join(dir, ".workshop/kit/meta/sdk.yaml"), { kind: "in-project" });
    expect(loaded.name("other").withoutPlug("gpu").files()).toEqual({
      ".workshop/other/meta/sdk.yaml": "# vim: set ts=2:\nname: other\n",
      ".workshop/other/sdk/hooks/setup-base": "make\n",
    });
    expect(codesOf(thrownBy(() => loadBuilder(join(dir, "bad.yaml"))))).toEqual(["name-format"]);
  });
});
