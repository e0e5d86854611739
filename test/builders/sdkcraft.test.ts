/** The shapes of project that SDKcraft's reference page and how-to guide show. */
import { parse, sdkcraftProject } from "workshop-defs";
import { valueOf } from "../support/definitions.js";

const kit = sdkcraftProject("kit")
  .version("0.1")
  .summary("A kit")
  .description("A kit.\n")
  .license("MIT");
const HEAD = 'name: kit\nversion: "0.1"\nsummary: A kit\ndescription: |\n  A kit.\nlicense: MIT\n';
const SOURCE = "https://example.com/kit-$CRAFT_PROJECT_VERSION-$CRAFT_ARCH_BUILD_FOR.tar.gz";

test.each([
  {
    id: "cross builds with a part",
    builder: kit
      .title("Kit SDK")
      .buildBase("ubuntu@24.04")
      .platform("amd64", { "build-on": ["amd64"], "build-for": ["amd64"] })
      .platform("riscv64", { "build-on": ["amd64"], "build-for": ["riscv64"] })
      .part("kit", { plugin: "dump", source: SOURCE, "source-type": "tar" }),
    yaml: `title: Kit SDK
build-base: ubuntu@24.04
platforms:
  amd64: { build-on: [amd64], build-for: [amd64] }
  riscv64: { build-on: [amd64], build-for: [riscv64] }
parts:
  kit: { plugin: dump, source: "${SOURCE}", source-type: tar }`,
  },
  {
    id: "several bases",
    builder: kit
      .platform("noble", {
        "build-on": ["ubuntu@24.04:amd64", "ubuntu@24.04:arm64"],
        "build-for": "ubuntu@24.04:all",
      })
      .platform("jammy", { "build-on": ["ubuntu@22.04:amd64"], "build-for": "ubuntu@22.04:all" }),
    yaml: `platforms:
  noble: { build-on: [ubuntu@24.04:amd64, ubuntu@24.04:arm64], build-for: ubuntu@24.04:all }
  jammy: { build-on: [ubuntu@22.04:amd64], build-for: ubuntu@22.04:all }`,
  },
  {
    id: "shorthand platforms with plugs and slots",
    builder: kit
      .base("ubuntu@24.04")
      .platform("amd64")
      .platform("arm64")
      .mountPlug("cache", { "workshop-target": "/home/workshop/.cache/kit" })
      .gpuPlug()
      .mountSlot("shared", { "workshop-source": "/home/workshop/share" })
      .tunnelSlot("api", { endpoint: "127.0.0.1:8080" }),
    yaml: `base: ubuntu@24.04
platforms: { amd64: , arm64: }
plugs: { cache: { interface: mount, workshop-target: /home/workshop/.cache/kit }, gpu: }
slots:
  shared: { interface: mount, workshop-source: /home/workshop/share }
  api: { interface: tunnel, endpoint: 127.0.0.1:8080 }`,
  },
])("builds $id", ({ builder, yaml }) => {
  const expected = valueOf(parse("sdkcraft", HEAD + yaml));
  expect(builder.build()).toEqual(expected);
  expect(valueOf(parse("sdkcraft", builder.toYaml()))).toEqual(expected);
});
