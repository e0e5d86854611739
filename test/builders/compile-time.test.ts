import { editorFor } from "../support/compiler.js";

const PRELUDE = `
import * as defs from "workshop-defs";
import { builtSdk, inProjectSdk, sdkcraftProject, sketchSdk } from "workshop-defs";
declare const text: string, count: number, flag: boolean, unknownData: unknown, anything: any;
const sdk = inProjectSdk("kit");
const project = sdkcraftProject("kit");
const target = { "workshop-target": "/cache" };
`;

const refused = [
  ['inProjectSdk("agent")', "'agent' is reserved: an SDK cannot be named agent, system"],
  ['builtSdk("sketch")', "'sketch' is reserved"],
  ['sdkcraftProject("try-me")', "'try-me' is reserved"],
  ['sdk.name("project-x")', "'project-x' is reserved"],
  ['inProjectSdk(flag ? "kit" : "system")', "'system' is reserved"],
  ['inProjectSdk("My_Kit")', "'My_Kit' is not an SDK name: use lower-case letters"],
  ['inProjectSdk("a--b")', "'a--b' is not an SDK name"],
  ['inProjectSdk("kit-")', "'kit-' is not an SDK name"],
  ['inProjectSdk("20-48")', "'20-48' is not an SDK name"],
  ['inProjectSdk("")', "'' is not an SDK name"],
  [`inProjectSdk("${"a".repeat(41)}")`, "an SDK name has at most 40 characters"],
  ['sdk.tunnelPlug("Web")', "'Web' is not a plug or slot name: start with a lower-case letter"],
  ['sdk.tunnelSlot("2fa")', "'2fa' is not a plug or slot name"],
  ['sdk.plugs({ web_ui: { interface: "tunnel" } })', "'web_ui' is not a plug or slot name"],
  ['sdk.tunnelPlug("web").mountPlug("web", target)', "'web' is already one of the plugs"],
  ['sdk.tunnelSlot("web").version("1").tunnelSlot("web")', "'web' is already one of the slots"],
  ["sdk.gpuPlug().gpuPlug()", "'gpu' is already one of the plugs"],
  ['sdk.tunnelPlug("gpu").gpuPlug()', "'gpu' is already one of the plugs"],
  ['sdk.apply((b) => b.tunnelPlug("a")).tunnelPlug("a")', "'a' is already one of the plugs"],
  ['sdk.gpuPlug().plugs({ gpu: { interface: "gpu" } })', "'gpu' is already one of the plugs"],
  ['inProjectSdk.from({ plugs: { gpu: { interface: "gpu" } } }).gpuPlug()', "'gpu' is already"],
  ['sdk.plug("graphics", { interface: "gpu" })', "this plug must be named 'gpu', not 'graphics'"],
  ['sdk.mountPlug("a", { "workshop-target": "cache" })', "'cache' is not an absolute path"],
  ['sdk.mountSlot("a", { "workshop-source": "~/x" })', "'~/x' is not an absolute path"],
  ['sdk.plug("a", { interface: "mount", "workshop-target": "x" })', "'x' is not an absolute path"],
  [
    'sdk.mountPlug("a", { ...target, mode: 755 })',
    "mode must be at most 0o777, not decimal 755; write permissions in octal, as in 0o755",
  ],
  ['sdk.mountPlug("a", { ...target, mode: 512 })', "not decimal 512"],
  ['sdk.mountPlug("a", { ...target, uid: -1 })', "'uid' must be at least 0, not -1"],
  ['sdk.mountPlug("a", { ...target, gid: 4294967295 })', "'gid' must be below 4294967295"],
  [
    'sdk.mountPlug("a", { ...target, mode: "0755" })',
    "'mode' has the wrong type for the mount plug",
  ],
  ['sdk.base("debian@12")', "'debian@12' is not a base: use ubuntu@20.04"],
  ['sdk.architecture("x86_64")', "'x86_64' is not an architecture: use all, amd64"],
  ['sdk.hook("install", "")', "'install' is not a hook: use setup-base"],
  ['sketchSdk().hooks({ install: "" })', "'install' is not a hook"],
  [
    'sdk.mountPlug("a", { ...target, readonly: true })',
    "'readonly' is not a key of the mount plug",
  ],
  ['sdk.tunnelSlot("a", { port: 80 })', "'port' is not a key of the tunnel slot"],
  ['sdk.mountPlug("a", {})', "the mount plug needs 'workshop-target'"],
  ['sdk.plug("a", { interface: "mount" })', "the mount plug needs 'workshop-target'"],
  ['sdk.plug("a", {})', "a plug needs 'interface'"],
  ['sdk.slot("a", { interface: "gpu" })', "'gpu' is no interface of a slot: use mount or tunnel"],
  ['sdk.customDevicePlug("a", {})', "the custom-device plug needs 'subsystem' or 'vendorid'"],
  [
    'sdk.customDevicePlug("a", { subsystem: "usb", productid: "1" })',
    "'productid' needs 'vendorid'",
  ],
  ["sdk.parts({})", "'parts' is a build-time key, which belongs in sdkcraft.yaml"],
  ['sdk.platform("amd64")', "'platforms' is a build-time key"],
  ['sketchSdk().buildBase("ubuntu@24.04")', "'build-base' is a build-time key"],
  ['inProjectSdk.from({ name: "kit", platforms: {} })', "'platforms' is a build-time key"],
  ['inProjectSdk.from({ name: "kit", sumary: "" })', "'sumary' is not a key of an in-project SDK"],
  ['inProjectSdk.from({ name: "agent" })', "'agent' is reserved"],
  [
    'builtSdk("kit").build()',
    "a built SDK cannot be built until it has 'version', 'summary', 'description'",
  ],
  [
    'builtSdk("kit").version("1").summary("").description("").architecture("all").toYaml()',
    "until it has 'sdkcraft-started-at'",
  ],
  ['builtSdk.from({ name: "kit" }).files()', "until it has 'version'"],
  ['project.adoptInfo("a").build()', "until it has 'platforms'"],
  [
    'project.platform("amd64").summary("s").description("d").build()',
    "until it has 'version' or 'adopt-info'",
  ],
  ['project.platform("x86_64")', "the platform 'x86_64' needs build-on and build-for"],
  ['project.platform("pc", { "build-on": "amd64" })', "a platform needs 'build-for'"],
  ['project.platform("pc", { "build-on": ["all"], "build-for": "all" })', "cannot build on 'all'"],
  ['project.platform("amd64").platform("amd64")', "'amd64' is already one of the platforms"],
  ['project.buildBase("noble")', "'noble' is not a base"],
  ['project.part("a", { plugin: "dump" })', "the dump part needs 'source'"],
  ['project.part("a", { plugin: "zig" })', "'zig' is no plugin of a part"],
  [
    'project.part("a", { plugin: "nil", "go-generate": [] })',
    "'go-generate' is not a key of the nil part",
  ],
  [
    'project.part("a", { plugin: "nil", "stage-packages": [] })',
    "a part of an SDK cannot have 'stage-packages'",
  ],
] as const;

const accepted = [
  "inProjectSdk(text).base(text).architecture(text).hook(text, text).build()",
  'inProjectSdk(`kit-${count}`).mountPlug(`a${count}`, { "workshop-target": `${text}/a` })',
  'sdk.mountPlug(text, { "workshop-target": text, mode: count, uid: count, "read-only": flag })',
  'sdk.mountPlug("a", { ...target, mode: 0o777, uid: 0, gid: 4294967294 })',
  'sdk.mountPlug("a", { "workshop-target": "$SDK/a", mode: flag ? 0o700 : undefined })',
  'sdk.mountPlug("a", { ...target, ...(flag ? { mode: 0o700 } : {}) })',
  'sdk.mountPlug("a", flag ? target : { "workshop-target": "/b", uid: 0 })',
  'inProjectSdk("7zip").name("agent-kit").name("project").tunnelPlug("a").tunnelSlot("a")',
  "let b = sdk; for (const n of [text]) b = b.mountPlug(n, target); b.build()",
  'let b = sdk.gpuPlug(); for (const n of ["a", "b"] as const) b = b.tunnelSlot(n); b.build()',
  'let b = sdk; if (flag) b = b.gpuPlug(); if (flag) b = b.tunnelPlug("a").version("1"); b.build()',
  "[text].reduce((b, n) => b.tunnelPlug(n), sdk).build()",
  'sdk.tunnelPlug(text).tunnelPlug(text).tunnelPlug(flag ? "a" : "b").tunnelPlug("a")',
  '(flag ? sdk.gpuPlug() : sdk.cameraPlug()).tunnelPlug("a").desktopPlug().build()',
  "sdk.apply((b) => (flag ? b.gpuPlug() : b)).apply((b) => (flag ? b.sshAgentPlug() : b.cameraPlug())).build()",
  'const step = (b: defs.BuiltSdkBuilder) => b.summary("").description("").architecture("all");' +
    'builtSdk("kit").version("1").apply(step).sdkcraftStartedAt(text).build()',
  'const plug = { interface: "mount", "workshop-target": "/a" }; sdk.plug("a", plug)',
  "declare const plug: defs.Plug, plugs: defs.Plugs; sdk.plug(text, plug).plug('a', plug).plugs(plugs)",
  "declare const plug: defs.MountPlug; sdk.mountPlug('a', plug)",
  "declare const base: defs.Base, hook: defs.HookName; sdk.base(base).base(null).hook(hook, '')",
  "sdk.version(process.env.VERSION).contact(['a'] as const).mountPlug(anything, anything).base(anything)",
  'const read = defs.parse("built", text); if (read.ok) builtSdk.from(read.value).gpuPlug().build()',
  'const read = defs.parse("sdkcraft", text); if (read.ok) sdkcraftProject.from(read.value).build()',
  "builtSdk.from(unknownData).build(); builtSdk.from(anything).build(); sketchSdk.from(anything)",
  "declare const data: Record<string, unknown>; builtSdk.from(data).build()",
  'project.adoptInfo("a").platform(text).part(text, { plugin: text, source: text }).build()',
  'project.platform("ubuntu@24.04:arm64").platform("pc", { "build-on": [text], "build-for": "all" })',
  'project.buildBase("centos@7.9").part("a", { plugin: "nil", "build-environment": [{ A: "1" }, { B: "2" }] })',
  'project.part("a", { plugin: "nil", permissions: [{ path: "a" }, { owner: 0, group: 0 }] })',
  'project.platform("pc", anything).part("a", anything)',
  'for (const each of [sdk, sketchSdk(), project.adoptInfo("a").platform("amd64")]) each.files()',
  "declare const part: defs.Part; project.part('a', part)",
  'const data: defs.InProjectSdk = sdk.build(); const name: "sketch" = sketchSdk().build().name',
  'if (defs.isMountPlug(unknownData)) unknownData["workshop-target"].length',
  `sdk${Array.from({ length: 100 }, (_, i) => `.mountPlug("p${i}", target)`).join("")}.build()`,
];

const editing = {
  "attributes.ts": 'sdk.mountPlug("a", { /*here*/ })',
  "part.ts": 'project.part("a", { plugin: "cmake", /*here*/ })',
  "optional.ts": 'sdk.tunnelSlot("a", { /*here*/ })',
  "platform.ts": 'project.platform("pc", { /*here*/ })',
  "base.ts": 'sdk.base("/*here*/")',
  "hook.ts": 'sdk.hook("/*here*/", "")',
  "hover.ts": 'sdk.tunnelSlot("a").build().plugs; declare const p: defs.MountPlug; p.mode',
};

const sources = [...refused.map(([code]) => code), ...accepted];
const nameOf = (code: string) => `${sources.indexOf(code)}.ts`;
const editor = editorFor(
  Object.fromEntries(
    [...sources.map((code) => [nameOf(code), code] as const), ...Object.entries(editing)].map(
      ([name, code]) => [name, PRELUDE + code],
    ),
  ),
);

test.each(refused)("refuses %s", (code, sentence) => {
  expect(editor.errors(nameOf(code))).toEqual([expect.stringContaining(sentence)]);
});

test.each(accepted)("accepts %s", (code) => {
  expect(editor.errors(nameOf(code))).toEqual([]);
});

test("an editor completes attributes, a plugin's keys, bases and hooks", () => {
  const at = (name: string) => editor.completionsAt(name, "/*here*/");
  expect(at("attributes.ts")?.sort()).toEqual([
    '"read-only"',
    '"workshop-target"',
    "gid",
    "mode",
    "uid",
  ]);
  expect(at("part.ts")).toContain('"cmake-generator"');
  expect(at("part.ts")).not.toContain('"go-generate"');
  expect(at("optional.ts")).toEqual(["endpoint"]);
  expect(at("platform.ts")).toEqual(['"build-for"', '"build-on"']);
  expect(at("base.ts")).toContain("ubuntu@24.04");
  expect(at("hook.ts")).toContain("setup-base");
});

test("an editor shows the docs of functions, methods and fields", () => {
  expect(editor.docAt("hover.ts", 'inProjectSdk("kit")')).toContain("Starts an in-project SDK");
  expect(editor.docAt("hover.ts", "tunnelSlot")).toContain("The dialled end of a tunnel");
  expect(editor.docAt("hover.ts", "mode")).toContain("Write it in octal");
});
