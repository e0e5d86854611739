// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Where each kind of file lives, and which tool reads it. */

export const inProjectSdkRow = {
  label: "an in-project SDK",
  builder: "inProjectSdk",
  reader: "workshop",
  startsWith: "name",
  locations: [".workshop/{name}/sdk.yaml", ".workshop/{name}/meta/sdk.yaml"],
  exclusive: true,
  file: ".workshop/{name}/sdk.yaml",
  hooks: { folder: ".workshop/{name}/hooks", otherFolders: [".workshop/{name}/sdk/hooks"] },
} as const;

export const builtSdkRow = {
  label: "a built SDK",
  builder: "builtSdk",
  reader: "workshop",
  startsWith: "name",
  locations: ["meta/sdk.yaml"],
  file: "meta/sdk.yaml",
  hooks: { folder: "sdk/hooks" },
  recognisedBy: { keys: ["sdkcraft-started-at"] },
} as const;

export const sketchSdkRow = {
  label: "a sketch SDK",
  builder: "sketchSdk",
  reader: "workshop",
  startsWith: "name",
  locations: ["sdk/sketch/current/sdk.yaml"],
  file: "sdk.yaml",
  hooks: { field: "hooks" },
  recognisedBy: { values: { name: "sketch" } },
} as const;

export const sdkcraftProjectRow = {
  label: "an SDKcraft project",
  builder: "sdkcraftProject",
  reader: "sdkcraft",
  startsWith: "name",
  locations: ["sdkcraft.yaml", ".sdkcraft.yaml"],
  fallbacks: ["sdk.yaml", ".sdk.yaml"],
  file: "sdkcraft.yaml",
  hooks: { folder: "hooks" },
  recognisedBy: { keys: ["platforms", "parts", "build-base", "adopt-info"] },
} as const;

export const workshopRow = {
  label: "a workshop",
  builder: "workshop",
  reader: "workshop",
  startsWith: "name",
  locations: [".workshop/{name}.yaml", "workshop.yaml", ".workshop.yaml"],
  exclusive: true,
  file: ".workshop/{name}.yaml",
  recognisedBy: { keys: ["sdks", "connections", "actions", "runtime"] },
} as const;

/** The row of each `Kind`. */
export const kinds = {
  "in-project": inProjectSdkRow,
  built: builtSdkRow,
  sketch: sketchSdkRow,
  sdkcraft: sdkcraftProjectRow,
} as const;

/** The row of each `FileKind`. */
export const fileKinds = {
  "in-project": inProjectSdkRow,
  built: builtSdkRow,
  sketch: sketchSdkRow,
  sdkcraft: sdkcraftProjectRow,
  workshop: workshopRow,
} as const;
