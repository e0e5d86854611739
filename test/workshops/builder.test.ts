import { inProjectSdk, sdkcraftProject, workshop } from "workshop-defs";
import { synth } from "workshop-defs/node";
import { codesOf, thrownBy } from "../support/definitions.js";
import { filesIn, scratch } from "../support/project.js";

const api = inProjectSdk("api")
  .mountPlug("cache", { "workshop-target": "/cache" })
  .tunnelSlot("http", { endpoint: 8080 })
  .hook("setup-base", "make\n");
const store = inProjectSdk("store").mountSlot("shared", { "workshop-source": "/srv" });
const empty = workshop("dev").base("ubuntu@24.04");
const dev = empty
  .sdk("go", { channel: "1.20" })
  .sdk(api)
  .sdk(store)
  .sdk("system", { plugs: { http: { interface: "tunnel", endpoint: 8080 } } })
  .connect(api.plugRef("cache"), store.slotRef("shared"))
  .connect("go:mod-cache", store.slotRef("shared"))
  .action("test", "go test ./...");

const SDK_FILES = [
  ".workshop/api/sdk.yaml",
  ".workshop/api/hooks/setup-base",
  ".workshop/store/sdk.yaml",
];

/** Text that the compiler knows nothing of. */
const unseen = (text: string) => text;

test("writes the workshop", () => {
  expect(dev.validate().diagnostics).toEqual([]);
  expect(dev.toYaml()).toBe(`name: dev
base: ubuntu@24.04
sdks:
  - name: go
    channel: "1.20"
  - name: project-api
  - name: project-store
  - name: system
    plugs:
      http:
        interface: tunnel
        endpoint: "8080"
connections:
  - plug: api:cache
    slot: store:shared
  - plug: go:mod-cache
    slot: store:shared
actions:
  test: go test ./...
`);
});

test("its SDKs' files come along, into the workshop's project", () => {
  expect(Object.keys(dev.files())).toEqual([".workshop/dev.yaml", ...SDK_FILES]);
  expect(Object.keys(dev.at("app/workshop.yaml").files())).toEqual(
    ["workshop.yaml", ...SDK_FILES].map((path) => `app/${path}`),
  );
});

test("two workshops may share an SDK, which may be exported beside them", () => {
  const dir = scratch();
  synth([dev, empty.name("docs").sdk(api), api], { dir });
  expect(Object.keys(filesIn(dir)).sort()).toEqual(
    [".workshop/dev.yaml", ".workshop/docs.yaml", ...SDK_FILES].sort(),
  );
});

test("two versions of one SDK cannot share a file", () => {
  const dir = scratch();
  expect(() => synth([dev, api.version("2")], { dir })).toThrow(".workshop/api/sdk.yaml");
  expect(filesIn(dir)).toEqual({});
});

test("entries can be taken out, and an SDK's files go with it", () => {
  const less = dev
    .withoutConnection(api.plugRef("cache"))
    .withoutSdk(api)
    .withoutSdk("system")
    .withoutAction("test");
  expect(less.build()).toMatchObject({
    sdks: [{ name: "go" }, { name: "project-store" }],
    connections: [{ plug: "go:mod-cache" }],
  });
  expect(less.build().actions ?? {}).toEqual({});
  expect(Object.keys(less.files())).toEqual([".workshop/dev.yaml", ".workshop/store/sdk.yaml"]);
});

test("a plug reference serves as a bind", () => {
  const worker = api.name("worker");
  const both = empty.sdk(api).sdk(worker, { plugs: { cache: { bind: api.plugRef("cache") } } });
  expect(both.validate().diagnostics).toEqual([]);
});

test.each([
  ["base-mismatch", empty.sdk(api.base("ubuntu@22.04"))],
  ["mount-target-clash", empty.sdk(api).sdk(api.name("worker"))],
  ["repeated-sdk", empty.sdk(api).sdk(api)],
  ["unknown-plug-or-slot", empty.sdk(api).connect(api.plugRef(unseen("cash")), ":mount")],
  ["unlisted-sdk", empty.sdk(api).connect(api.plugRef("cache"), store.slotRef("shared"))],
  ["name-format", empty.sdk(api.title("Fine").tunnelSlot("a")).sdk(inProjectSdk(unseen("B_")))],
  ["unknown-key", empty.withoutSdk("go")],
  ["unknown-key", empty.withoutConnection("go:cache")],
  ["wrong-type", empty.sdk(sdkcraftProject("kit") as unknown as string)],
])("build() finds %s", (code, builder) => {
  expect(codesOf(thrownBy(() => builder.build()))).toContain(code);
});

test("has no hooks", () => {
  expect(dev).not.toHaveProperty("hook");
});
