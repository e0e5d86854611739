import type { Upstream } from "../generator/upstream/update.js";

export const UPSTREAM: Upstream = {
  folder:
    "https://raw.githubusercontent.com/canonical/workshop/HEAD/docs/reference/definition-files",
  copied: { "schema-sdk.json": "sdk", "schema-sdkcraft.json": "sdkcraft" },
  compared: { "schema.json": "workshop" },
};
