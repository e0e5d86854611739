import { type DerivedSdk, deriveSdks, parse, sdkcraftProject } from "workshop-defs";
import { thrownBy, valueOf } from "../support/definitions.js";
import { readProjectFile } from "../support/project.js";

const cases = JSON.parse(readProjectFile("test/fixtures/derived.json")) as {
  id: string;
  yaml: string;
  outputs: DerivedSdk[];
}[];
const startedAt = new Date("2026-01-02T03:04:05.678Z");

test.each(cases)("$id gives what SDKcraft writes, in its order", ({ yaml, outputs }) => {
  const derived = deriveSdks(valueOf(parse("sdkcraft", yaml)), { startedAt });
  const expected = outputs.map((each) => ({
    ...each,
    sdk: { ...each.sdk, "sdkcraft-started-at": "2026-01-02T03:04:05.678000+00:00" },
  }));
  expect(derived).toEqual(expected);
  expect(derived.map(({ sdk }) => Object.keys(sdk))).toEqual(
    expected.map(({ sdk }) => Object.keys(sdk)),
  );
});

const adopting = sdkcraftProject("kit")
  .summary("Kept")
  .adoptInfo("kit")
  .base("ubuntu@24.04")
  .platform("pc", { "build-on": "amd64", "build-for": "arm64" })
  .part("kit", { plugin: "nil" })
  .contact([
    "${CRAFT_PROJECT_NAME}-$CRAFT_PROJECT_VERSION $CRAFT_ARCH_BUILD_ON $CRAFT_ARCH_TRIPLET_BUILD_FOR $CRAFT_STAGE",
  ])
  .build();

test("options supply what adopt-info leaves open, but an adopted version is empty in variables", () => {
  const options = {
    startedAt: "2026-01-02T03:04:05Z",
    version: "2.0",
    summary: "Unused",
    description: "Given",
  };
  expect(deriveSdks(adopting, options)[0]?.sdk).toMatchObject({
    version: "2.0",
    summary: "Kept",
    description: "Given",
    contact: ["kit- amd64 aarch64-linux-gnu $CRAFT_STAGE"],
    "sdkcraft-started-at": options.startedAt,
  });
});

test("a key that is still unset, a bad time and an invalid project are errors", () => {
  const unset = thrownBy(() => deriveSdks(adopting, { description: "" }));
  expect(unset.message).toMatch(/needs "version".*\n.*pass it in the options/);
  const options = { version: "1", description: "", startedAt: new Date(NaN) };
  expect(thrownBy(() => deriveSdks(adopting, options)).diagnostics).toMatchObject([
    { code: "invalid-timestamp" },
  ]);
  expect(thrownBy(() => deriveSdks({ ...adopting, platforms: {} })).diagnostics).toMatchObject([
    { code: "no-platforms" },
    { code: "empty-version-variable" },
  ]);
});

describe("variables", () => {
  const derive = (license: string, on: string[], target: string, options = {}) =>
    deriveSdks(
      sdkcraftProject("kit")
        .version("1")
        .summary("s")
        .description("d")
        .base("ubuntu@24.04")
        .license(license)
        .platform("pc", { "build-on": on, "build-for": target })
        .build(),
      options,
    )[0];
  const both = ["amd64", "arm64"];

  test.each([
    ["$CRAFT_TARGET_ARCH $CRAFT_ARCH_TRIPLET", both, "s390x", {}, "s390x s390x-linux-gnu"],
    [
      "$CRAFT_ARCH_BUILD_FOR $CRAFT_ARCH_TRIPLET_BUILD_FOR",
      ["amd64"],
      "all",
      {},
      "arm64 aarch64-linux-gnu",
    ],
    [
      "$CRAFT_ARCH_BUILD_ON $CRAFT_ARCH_BUILD_FOR",
      both,
      "all",
      { buildOn: "arm64" },
      "arm64 amd64",
    ],
    ["${CRAFT_PRIME}", both, "all", { variables: { CRAFT_PRIME: "/root/prime" } }, "/root/prime"],
    ["$CRAFT_PART_INSTALL $CRAFT_PLATFORM", both, "all", {}, "$CRAFT_PART_INSTALL $CRAFT_PLATFORM"],
  ])("%s, on %j for %s with %j, gives %j", (text, on, target, options, expanded) => {
    const derived = derive(text, on, target, options);
    expect([derived?.sdk.license, derived?.diagnostics]).toEqual([expanded, undefined]);
  });

  test.each([
    ["$CRAFT_ARCH_BUILD_ON", both, "amd64"],
    ["$CRAFT_ARCH_TRIPLET_BUILD_FOR", both, "all"],
    ["$CRAFT_ARCH_BUILD_FOR", ["s390x"], "all"],
    ["$CRAFT_PARALLEL_BUILD_COUNT", ["amd64"], "amd64"],
  ])("%s, on %j for %s, is not guessed", (text, on, target) => {
    expect(derive(text, on, target)).toMatchObject({
      sdk: { license: text },
      diagnostics: [{ code: "machine-variable", path: ["license"] }],
    });
  });
});
