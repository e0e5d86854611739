import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type InProjectSdk, schemas, tables } from "workshop-defs";

test("every kind has a schema", () => {
  expect(Object.keys(schemas)).toEqual(Object.keys(tables.fileKinds));
});

test("a schema follows the standard, and a warning is no issue", async () => {
  const schema: StandardSchemaV1<InProjectSdk> = schemas["in-project"];
  const { validate, version, vendor } = schema["~standard"];
  expect({ version, vendor }).toEqual({ version: 1, vendor: "workshop-defs" });
  expect(await validate({ name: "kit", title: "K" })).toEqual({
    value: { name: "kit", title: "K" },
  });
  expect(await validate({ name: "agent", title: "K" })).toMatchObject({
    issues: [{ path: ["name"] }],
  });
});
