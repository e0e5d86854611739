// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** The shape of each kind, with the checks, hints and readings of every key. */
import {
  address,
  buildBasePattern,
  deviceIdPattern,
  endpointPattern,
  keyIdPattern,
  loneDollarPattern,
  manyWordsPattern,
  onlySdkVariablePattern,
  platformLabelPattern,
  relativePathPattern,
  sdkNamePattern,
  secondLinePattern,
  slashThenSdkPattern,
  strayVariablePattern,
  timestampPattern,
  uncleanPathPattern,
  versionPattern,
} from "./patterns.js";
import { findSharedTargets } from "./runtime/relations/mounts.js";
import {
  findCycles,
  findIdleAdoption,
  findNothingToAdoptFrom,
  findSlashedPartNames,
  findUnknownPredecessors,
  findUnsupportedAttributes,
} from "./runtime/relations/parts.js";
import {
  findAllBesideOthers,
  findBadBasePair,
  findBaseConflict,
  findDuplicateTargets,
  findMissingBases,
  findMixedBases,
} from "./runtime/relations/platforms.js";
import type { ObjectShape, Shape } from "./runtime/shape.js";
import {
  architectures,
  bases,
  buildHosts,
  buildTargets,
  hookNames,
  loneBuildBases,
  reservedNames,
  sourceTypes,
} from "./tables.js";
import type { Kind } from "./types.js";

const sdkNameShape: Shape = {
  type: "string",
  checks: [
    { code: "name-format", is: "matches", pattern: sdkNamePattern },
    { code: "name-reserved", is: "noneOf", values: reservedNames },
    { code: "name-length", is: "bound", op: ">=", limit: 1 },
    { code: "name-length", is: "bound", op: "<=", limit: 40 },
  ],
};

const sdkTitleShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "wrong-length", is: "bound", op: ">=", limit: 2, kinds: ["built"] },
    { code: "wrong-length", is: "bound", op: "<=", limit: 40, kinds: ["built"] },
    {
      code: "length-if-published",
      is: "bound",
      op: ">=",
      limit: 2,
      kinds: ["in-project", "sketch"],
    },
    {
      code: "length-if-published",
      is: "bound",
      op: "<=",
      limit: 40,
      kinds: ["in-project", "sketch"],
    },
  ],
};

const sdkVersionShape: Shape = {
  type: "string",
  checks: [
    { code: "version-format", is: "matches", pattern: versionPattern, kinds: ["built"] },
    { code: "wrong-length", is: "bound", op: "<=", limit: 32, kinds: ["built"] },
    {
      code: "length-if-published",
      is: "bound",
      op: "<=",
      limit: 32,
      kinds: ["in-project", "sketch"],
    },
  ],
};

const sdkSummaryShape: Shape = {
  type: "string",
  checks: [
    { code: "wrong-length", is: "bound", op: "<=", limit: 78 },
    { code: "summary-lines", is: "avoids", pattern: secondLinePattern },
  ],
};

const sdkDescriptionShape: Shape = {
  type: "string",
  checks: [{ code: "description-length", is: "avoids", pattern: manyWordsPattern }],
};

const sdkBaseShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "unknown-base", is: "oneOf", values: bases },
    { code: "retired-base", is: "noneOf", values: ["ubuntu@20.04"] },
  ],
  readings: [{ as: "absent-when-empty" }],
};

const sdkArchitectureShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-architecture", is: "oneOf", values: architectures }],
  hints: [
    {
      code: "unknown-architecture",
      text: "Workshop uses Debian's names, so write amd64 for x86_64, arm64 for aarch64 and all for any.",
      when: /^(?:x86[_-]64|x64|aarch64|any|noarch)$/,
    },
  ],
  readings: [{ as: "absent-when-empty" }],
};

const sdkContactListShape: Shape = {
  type: "list",
  item: { type: "string" },
  checks: [
    { code: "duplicate-item", is: "unique", kinds: ["built"] },
    { code: "repeated-link", is: "unique", kinds: ["in-project", "sketch"] },
  ],
};

const linksShape: Shape = {
  type: "either",
  nullable: true,
  options: [{ type: "string" }, sdkContactListShape],
};

const sdkSourceCodeShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "invalid-url", is: "url" },
    { code: "wrong-length", is: "bound", op: ">=", limit: 1 },
  ],
};

const sdkWebsiteShape: Shape = {
  type: "string",
  nullable: true,
  checks: [{ code: "invalid-url", is: "url" }],
};

const plugNameShape: Shape = {
  type: "string",
  checks: [{ code: "plug-or-slot-name", is: "matches", pattern: /^[a-z](-?[a-z0-9])*$/ }],
};

const cameraPlugShape: ObjectShape = {
  type: "object",
  label: "the camera plug",
  fields: { interface: { type: "string" } },
  checks: [{ code: "fixed-plug-name", is: "named", name: "camera" }],
};

const customDevicePlugSubsystemShape: Shape = {
  type: "string",
  checks: [{ code: "wrong-length", is: "bound", op: ">=", limit: 1 }],
};

const deviceIdShape: Shape = {
  type: "string",
  checks: [{ code: "device-id", is: "matches", pattern: deviceIdPattern }],
};

const customDevicePlugShape: ObjectShape = {
  type: "object",
  label: "the custom-device plug",
  fields: {
    interface: { type: "string" },
    subsystem: customDevicePlugSubsystemShape,
    vendorid: deviceIdShape,
    productid: deviceIdShape,
  },
  checks: [
    { code: "device-filter", is: "needs", if: "productid", anyOf: ["vendorid"] },
    { code: "device-filter", is: "needs", anyOf: ["subsystem", "vendorid"] },
  ],
};

const desktopPlugShape: ObjectShape = {
  type: "object",
  label: "the desktop plug",
  fields: { interface: { type: "string" } },
  checks: [{ code: "fixed-plug-name", is: "named", name: "desktop" }],
};

const gpuPlugShape: ObjectShape = {
  type: "object",
  label: "the gpu plug",
  fields: { interface: { type: "string" } },
  checks: [{ code: "fixed-plug-name", is: "named", name: "gpu" }],
};

const mountPathShape: Shape = {
  type: "string",
  checks: [
    { code: "mount-path-variable", is: "matches", pattern: onlySdkVariablePattern },
    { code: "mount-path-relative", is: "oneOf", values: ["/*", "$SDK*", "${SDK}*"] },
    { code: "mount-path-unclean", is: "avoids", pattern: uncleanPathPattern },
    {
      code: "mount-path-slash-sdk",
      is: "avoids",
      pattern: slashThenSdkPattern,
      kinds: ["in-project", "built", "sketch"],
    },
    { code: "mount-path-dollar", is: "avoids", pattern: loneDollarPattern, kinds: ["sdkcraft"] },
    {
      code: "mount-path-packs-only",
      is: "avoids",
      pattern: slashThenSdkPattern,
      kinds: ["sdkcraft"],
    },
  ],
  hints: [
    {
      code: "mount-path-relative",
      text: "A tilde is not expanded. The workshop user's home is /home/workshop.",
      when: /^~/,
    },
    {
      code: "mount-path-variable",
      text: "The workshop user's home is /home/workshop.",
      when: /^\$\{?HOME\b/,
    },
  ],
};

const ownerIdShape: Shape = {
  type: "integer",
  checks: [
    { code: "out-of-range", is: "bound", op: ">=", limit: 0 },
    { code: "out-of-range", is: "bound", op: "<", limit: 4294967295 },
  ],
};

const fileModeShape: Shape = {
  type: "integer",
  checks: [
    { code: "mode-range", is: "bound", op: ">=", limit: 0 },
    { code: "mode-range", is: "bound", op: "<=", limit: 511 },
    {
      code: "mode-looks-decimal",
      is: "noneOf",
      values: [100, 111, 200, 222, 300, 333, 400, 440, 444, 500],
    },
  ],
  hints: [{ code: "mode-range", text: "Write 0o{text}.", when: /^[0-7]{3}$/ }],
  readings: [{ as: "octal", excuses: "mode-looks-decimal" }],
};

const mountPlugShape: ObjectShape = {
  type: "object",
  label: "the mount plug",
  fields: {
    interface: { type: "string" },
    "workshop-target": mountPathShape,
    uid: ownerIdShape,
    gid: ownerIdShape,
    mode: fileModeShape,
    "read-only": { type: "boolean" },
  },
  required: ["workshop-target"],
  hints: [
    {
      code: "unknown-key",
      text: "A plug has a workshop-target. To share a folder, declare a slot.",
      when: /^workshop-source$/,
      means: "workshop-target",
    },
    {
      code: "unknown-key",
      text: "No file can name a folder on the host. Choose it with workshop remount.",
      when: /^host-source$/,
    },
  ],
};

const secretPlugShape: ObjectShape = {
  type: "object",
  label: "the secret plug",
  fields: { interface: { type: "string" } },
};

const sshAgentPlugShape: ObjectShape = {
  type: "object",
  label: "the ssh-agent plug",
  fields: { interface: { type: "string" } },
  checks: [{ code: "fixed-plug-name", is: "named", name: "ssh-agent" }],
};

const endpointShape: Shape = {
  type: "string",
  checks: [
    { code: "invalid-endpoint", is: "matches", pattern: endpointPattern },
    { code: "endpoint-braces", is: "noneOf", values: ["${*"], kinds: ["sdkcraft"] },
    { code: "endpoint-variable", is: "avoids", pattern: strayVariablePattern },
  ],
  hints: [
    { code: "wrong-type", text: "Quote an endpoint that starts with [ or @.", when: /^\[/ },
    {
      code: "invalid-endpoint",
      text: "An endpoint is not a URL. Put the protocol last, as in localhost:8080/tcp.",
      when: /^[a-z]+:\/\//,
    },
    {
      code: "invalid-endpoint",
      text: "A socket path may start with one of the variables HOME or XDG_RUNTIME_DIR, then a slash.",
      when: /^\$/,
    },
    {
      code: "invalid-endpoint",
      text: "An endpoint has one port. The other belongs to the other end of the tunnel.",
      when: /^[0-9]+:[0-9]+(?:\/|$)/,
    },
    {
      code: "invalid-endpoint",
      text: "The protocol is tcp or udp, in lower case.",
      when: /* @__PURE__ */ new RegExp(`^${address}/`, "u"),
    },
  ],
  readings: [{ as: "integer-as-text" }],
};

const tunnelPlugShape: ObjectShape = {
  type: "object",
  label: "the tunnel plug",
  fields: { interface: { type: "string" }, endpoint: endpointShape },
};

const plugShape: Shape = {
  type: "tagged",
  label: "a plug",
  tag: "interface",
  variants: {
    camera: cameraPlugShape,
    "custom-device": customDevicePlugShape,
    desktop: desktopPlugShape,
    gpu: gpuPlugShape,
    mount: mountPlugShape,
    secret: secretPlugShape,
    "ssh-agent": sshAgentPlugShape,
    tunnel: tunnelPlugShape,
  },
  hints: [
    {
      code: "unknown-value",
      text: "The ssh interface is now called ssh-agent, and its plug must be named ssh-agent too.",
      when: /^ssh$/,
    },
  ],
  readings: [
    { as: "shorthand" },
    { as: "tag-from-name", kinds: ["in-project", "built", "sketch"] },
  ],
};

const plugsShape: Shape = {
  type: "map",
  key: plugNameShape,
  value: plugShape,
  entry: "plug",
  methodPerVariant: true,
  checks: [{ code: "shared-mount-target", is: "relation", find: findSharedTargets, reads: [] }],
  hints: [
    {
      code: "wrong-type",
      text: "Write each entry as a name with a colon and no dash before it.",
      when: /^\[/,
    },
  ],
  readings: [{ as: "typed", kinds: ["in-project", "built", "sketch"] }],
};

const mountSlotShape: ObjectShape = {
  type: "object",
  label: "the mount slot",
  fields: { interface: { type: "string" }, "workshop-source": mountPathShape },
  required: ["workshop-source"],
  hints: [
    {
      code: "unknown-key",
      text: "A slot has a workshop-source. To mount a folder, declare a plug.",
      when: /^workshop-target$/,
      means: "workshop-source",
    },
    {
      code: "unknown-key",
      text: "No file can name a folder on the host. Choose it with workshop remount.",
      when: /^host-source$/,
    },
  ],
};

const tunnelSlotShape: ObjectShape = {
  type: "object",
  label: "the tunnel slot",
  fields: { interface: { type: "string" }, endpoint: endpointShape },
};

const slotShape: Shape = {
  type: "tagged",
  label: "a slot",
  tag: "interface",
  variants: { mount: mountSlotShape, tunnel: tunnelSlotShape },
  hints: [
    {
      code: "unknown-value",
      text: "Only the system SDK has a {text} slot. To use it, declare a plug.",
      when: /^(?:camera|custom-device|desktop|gpu|secret|ssh-agent)$/,
    },
  ],
  readings: [
    { as: "shorthand" },
    { as: "tag-from-name", kinds: ["in-project", "built", "sketch"] },
  ],
};

const slotsShape: Shape = {
  type: "map",
  key: plugNameShape,
  value: slotShape,
  entry: "slot",
  methodPerVariant: true,
  hints: [
    {
      code: "wrong-type",
      text: "Write each entry as a name with a colon and no dash before it.",
      when: /^\[/,
    },
  ],
  readings: [{ as: "typed", kinds: ["in-project", "built", "sketch"] }],
};

const timestampShape: Shape = {
  type: "string",
  checks: [{ code: "invalid-timestamp", is: "matches", pattern: timestampPattern }],
  readings: [{ as: "timestamp" }],
};

const sdkTypeShape: Shape = {
  type: "string",
  checks: [
    { code: "unknown-value", is: "oneOf", values: ["regular"] },
    { code: "needless-type", is: "noneOf", values: ["regular"] },
  ],
  readings: [{ as: "absent-when-empty" }],
};

const inProjectSdkShape: ObjectShape = {
  type: "object",
  label: "an in-project SDK",
  fields: {
    name: sdkNameShape,
    title: sdkTitleShape,
    version: sdkVersionShape,
    summary: sdkSummaryShape,
    description: sdkDescriptionShape,
    base: sdkBaseShape,
    architecture: sdkArchitectureShape,
    contact: linksShape,
    issues: linksShape,
    "source-code": sdkSourceCodeShape,
    website: sdkWebsiteShape,
    license: { type: "string", nullable: true },
    plugs: plugsShape,
    slots: slotsShape,
    "sdkcraft-started-at": timestampShape,
    type: sdkTypeShape,
  },
  required: ["name"],
  checks: [
    { code: "inline-hooks", is: "forbids", keys: ["hooks"] },
    {
      code: "build-time-key",
      is: "forbids",
      keys: ["build-base", "platforms", "parts", "adopt-info", "package-repositories"],
    },
  ],
  hints: [
    {
      code: "unknown-key",
      text: "This looks like a plug or slot that lost its indentation. Indent it under plugs or slots.",
      holds: "interface",
    },
    {
      code: "unknown-key",
      text: "This looks like a plug that lost its indentation. Indent it under plugs.",
      when: /^(?:camera|desktop|gpu|ssh-agent)$/,
    },
    {
      code: "unknown-key",
      text: "No Workshop release up to 0.9.10 has this key.",
      when: /^assumes$/,
    },
    {
      code: "yaml-syntax",
      text: "Quote an endpoint that starts with [ or @.",
      when: /\bendpoint:[ \t]+[@[]/,
    },
    {
      code: "yaml-syntax",
      text: "This is a Markdown code fence. Remove it, and the one that closes it.",
      when: /^```/,
    },
    {
      code: "yaml-syntax",
      text: "This line has a no-break space, which YAML does not count as a blank. Retype it.",
      when: /\xa0/,
    },
    {
      code: "yaml-syntax",
      text: "Text with a colon and a space in it needs quotes.",
      when: /^ *[\w-]+: [^'"{[]*: /u,
    },
  ],
  readings: [{ as: "absent-when-null", keys: ["hooks"] }],
};

const builtSdkShape: ObjectShape = {
  type: "object",
  label: "a built SDK",
  fields: {
    name: sdkNameShape,
    title: sdkTitleShape,
    version: sdkVersionShape,
    summary: sdkSummaryShape,
    description: sdkDescriptionShape,
    base: sdkBaseShape,
    architecture: sdkArchitectureShape,
    contact: linksShape,
    issues: linksShape,
    "source-code": sdkSourceCodeShape,
    website: sdkWebsiteShape,
    license: { type: "string", nullable: true },
    plugs: plugsShape,
    slots: slotsShape,
    "sdkcraft-started-at": timestampShape,
    type: sdkTypeShape,
  },
  required: ["name", "version", "summary", "description", "architecture", "sdkcraft-started-at"],
  open: true,
  checks: [{ code: "inline-hooks", is: "forbids", keys: ["hooks"] }],
  hints: [
    {
      code: "unknown-key",
      text: "This looks like a plug or slot that lost its indentation. Indent it under plugs or slots.",
      holds: "interface",
    },
    {
      code: "unknown-key",
      text: "This looks like a plug that lost its indentation. Indent it under plugs.",
      when: /^(?:camera|desktop|gpu|ssh-agent)$/,
    },
    {
      code: "yaml-syntax",
      text: "Quote an endpoint that starts with [ or @.",
      when: /\bendpoint:[ \t]+[@[]/,
    },
    {
      code: "yaml-syntax",
      text: "This is a Markdown code fence. Remove it, and the one that closes it.",
      when: /^```/,
    },
    {
      code: "yaml-syntax",
      text: "This line has a no-break space, which YAML does not count as a blank. Retype it.",
      when: /\xa0/,
    },
    {
      code: "yaml-syntax",
      text: "Text with a colon and a space in it needs quotes.",
      when: /^ *[\w-]+: [^'"{[]*: /u,
    },
  ],
  readings: [{ as: "absent-when-null", keys: ["hooks"] }],
};

const sketchSdkNameShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-value", is: "oneOf", values: ["sketch"] }],
};

const sketchSdkHooksNameShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-hook", is: "oneOf", values: hookNames }],
};

const sketchSdkShape: ObjectShape = {
  type: "object",
  label: "a sketch SDK",
  fields: {
    name: sketchSdkNameShape,
    title: sdkTitleShape,
    version: sdkVersionShape,
    summary: sdkSummaryShape,
    description: sdkDescriptionShape,
    base: sdkBaseShape,
    architecture: sdkArchitectureShape,
    contact: linksShape,
    issues: linksShape,
    "source-code": sdkSourceCodeShape,
    website: sdkWebsiteShape,
    license: { type: "string", nullable: true },
    plugs: plugsShape,
    slots: slotsShape,
    "sdkcraft-started-at": timestampShape,
    type: sdkTypeShape,
    hooks: { type: "map", key: sketchSdkHooksNameShape, value: { type: "string" } },
  },
  required: ["name"],
  checks: [
    {
      code: "build-time-key",
      is: "forbids",
      keys: ["build-base", "platforms", "parts", "adopt-info", "package-repositories"],
    },
  ],
  hints: [
    {
      code: "unknown-key",
      text: "This looks like a plug or slot that lost its indentation. Indent it under plugs or slots.",
      holds: "interface",
    },
    {
      code: "unknown-key",
      text: "This looks like a plug that lost its indentation. Indent it under plugs.",
      when: /^(?:camera|desktop|gpu|ssh-agent)$/,
    },
    {
      code: "unknown-key",
      text: "No Workshop release up to 0.9.10 has this key.",
      when: /^assumes$/,
    },
    {
      code: "yaml-syntax",
      text: "Quote an endpoint that starts with [ or @.",
      when: /\bendpoint:[ \t]+[@[]/,
    },
    {
      code: "yaml-syntax",
      text: "This is a Markdown code fence. Remove it, and the one that closes it.",
      when: /^```/,
    },
    {
      code: "yaml-syntax",
      text: "This line has a no-break space, which YAML does not count as a blank. Retype it.",
      when: /\xa0/,
    },
    {
      code: "yaml-syntax",
      text: "Text with a colon and a space in it needs quotes.",
      when: /^ *[\w-]+: [^'"{[]*: /u,
    },
  ],
};

const sdkcraftTitleShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "wrong-length", is: "bound", op: ">=", limit: 2 },
    { code: "wrong-length", is: "bound", op: "<=", limit: 40 },
  ],
};

const sdkcraftVersionShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "version-format", is: "matches", pattern: versionPattern },
    { code: "wrong-length", is: "bound", op: "<=", limit: 32 },
  ],
};

const sdkcraftSummaryShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "wrong-length", is: "bound", op: "<=", limit: 78 },
    { code: "summary-lines", is: "avoids", pattern: secondLinePattern },
  ],
};

const sdkcraftDescriptionShape: Shape = {
  type: "string",
  nullable: true,
  checks: [{ code: "description-length", is: "avoids", pattern: manyWordsPattern }],
};

const sdkcraftBuildBaseShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { code: "build-base-format", is: "matches", pattern: buildBasePattern },
    { code: "unknown-build-base", is: "oneOf", values: loneBuildBases },
  ],
  readings: [{ as: "absent-when-empty" }],
};

const platformNameShape: Shape = {
  type: "string",
  checks: [{ code: "platform-label", is: "matches", pattern: platformLabelPattern }],
  readings: [{ as: "typed" }],
};

const platformBuildOnListItemShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-build-host", is: "oneOf", values: buildHosts }],
};

const platformBuildOnListShape: Shape = {
  type: "list",
  item: platformBuildOnListItemShape,
  checks: [
    { code: "no-build-host", is: "bound", op: ">=", limit: 1 },
    { code: "duplicate-item", is: "unique" },
  ],
};

const platformBuildOnStringShape: Shape = {
  type: "string",
  checks: [
    { code: "unknown-build-host", is: "oneOf", values: buildHosts },
    { code: "wrong-length", is: "bound", op: ">=", limit: 1 },
  ],
};

const platformBuildOnShape: Shape = {
  type: "either",
  options: [platformBuildOnListShape, platformBuildOnStringShape],
};

const platformBuildForListItemShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-build-target", is: "oneOf", values: buildTargets }],
};

const platformBuildForListShape: Shape = {
  type: "list",
  item: platformBuildForListItemShape,
  checks: [
    { code: "wrong-count", is: "bound", op: ">=", limit: 1 },
    { code: "wrong-count", is: "bound", op: "<=", limit: 1 },
  ],
};

const platformBuildForShape: Shape = {
  type: "either",
  options: [platformBuildForListShape, platformBuildForListItemShape],
};

const platformShape: ObjectShape = {
  type: "object",
  nullable: true,
  label: "a platform",
  fields: { "build-on": platformBuildOnShape, "build-for": platformBuildForShape },
  required: ["build-on", "build-for"],
};

const platformsShape: Shape = {
  type: "map",
  key: platformNameShape,
  value: platformShape,
  entry: "platform",
  checks: [
    { code: "no-platforms", is: "bound", op: ">=", limit: 1 },
    { code: "platform-shorthand", is: "nullOnlyFor", keys: buildHosts },
    { code: "platform-mixed-bases", is: "relation", find: findMixedBases, reads: [] },
    { code: "platform-duplicate", is: "relation", find: findDuplicateTargets, reads: [] },
    { code: "platform-all-mixed", is: "relation", find: findAllBesideOthers, reads: [] },
  ],
};

const sdkcraftContactListShape: Shape = {
  type: "list",
  item: { type: "string" },
  checks: [{ code: "duplicate-item", is: "unique" }],
};

const sdkcraftContactShape: Shape = {
  type: "either",
  nullable: true,
  options: [{ type: "string" }, sdkcraftContactListShape],
};

const partBaseSourceShape: Shape = { type: "string", nullable: true, readings: [{ as: "typed" }] };

const partBaseSourceTypeShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-source-type", is: "oneOf", values: sourceTypes }],
};

const partBaseBuildPackagesItemShape: Shape = {
  type: "string",
  hints: [
    {
      code: "wrong-type",
      text: "SDKcraft does not support on, to and else selectors.",
      when: /^\{(?:on |to |else)/,
    },
  ],
};

const partBaseBuildEnvironmentItemValueShape: Shape = {
  type: "string",
  readings: [{ as: "integer-as-text" }],
};

const partBaseBuildEnvironmentItemShape: Shape = {
  type: "map",
  key: { type: "string" },
  value: partBaseBuildEnvironmentItemValueShape,
  checks: [
    { code: "wrong-count", is: "bound", op: ">=", limit: 1 },
    { code: "wrong-count", is: "bound", op: "<=", limit: 1 },
  ],
};

const partBaseStageItemShape: Shape = {
  type: "string",
  checks: [{ code: "part-path", is: "matches", pattern: relativePathPattern }],
};

const permissionShape: ObjectShape = {
  type: "object",
  label: "a permission",
  fields: {
    path: { type: "string" },
    owner: { type: "integer" },
    group: { type: "integer" },
    mode: { type: "string" },
  },
  checks: [
    { code: "permission-pair", is: "needs", if: "owner", anyOf: ["group"] },
    { code: "permission-pair", is: "needs", if: "group", anyOf: ["owner"] },
  ],
};

const permissionsShape: Shape = {
  type: "list",
  item: permissionShape,
  readings: [{ as: "typed" }],
};

const partBaseFields: ObjectShape["fields"] = {
  source: partBaseSourceShape,
  "source-type": partBaseSourceTypeShape,
  "source-checksum": { type: "string" },
  "source-branch": { type: "string" },
  "source-commit": { type: "string" },
  "source-tag": { type: "string" },
  "source-depth": { type: "integer" },
  "source-submodules": { type: "list", nullable: true, item: { type: "string" } },
  "source-subdir": { type: "string" },
  "source-channel": { type: "string", nullable: true },
  after: { type: "list", item: { type: "string" } },
  "build-packages": { type: "list", item: partBaseBuildPackagesItemShape },
  "build-snaps": { type: "list", item: partBaseBuildPackagesItemShape },
  "build-environment": { type: "list", item: partBaseBuildEnvironmentItemShape },
  "build-attributes": { type: "list", item: { type: "string" } },
  "disable-parallel": { type: "boolean" },
  "override-pull": { type: "string", nullable: true },
  "override-build": { type: "string", nullable: true },
  "override-stage": { type: "string", nullable: true },
  "override-prime": { type: "string", nullable: true },
  organize: { type: "map", key: { type: "string" }, value: { type: "string" } },
  stage: { type: "list", item: partBaseStageItemShape },
  prime: { type: "list", item: partBaseStageItemShape },
  permissions: permissionsShape,
};

const antPartSourceShape: Shape = { type: "string", readings: [{ as: "typed" }] };

const antPartShape: ObjectShape = {
  type: "object",
  label: "the ant part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "ant-build-targets": { type: "list", item: { type: "string" } },
    "ant-build-file": { type: "string", nullable: true },
    "ant-properties": { type: "map", key: { type: "string" }, value: { type: "string" } },
  },
  required: ["source"],
};

const autotoolsPartShape: ObjectShape = {
  type: "object",
  label: "the autotools part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "autotools-configure-parameters": { type: "list", item: { type: "string" } },
    "autotools-bootstrap-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const bazelPartShape: ObjectShape = {
  type: "object",
  label: "the bazel part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "bazel-targets": { type: "list", item: { type: "string" } },
    "bazel-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const cargoUsePartShape: ObjectShape = {
  type: "object",
  label: "the cargo-use part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: antPartSourceShape },
  required: ["source"],
};

const cmakePartShape: ObjectShape = {
  type: "object",
  label: "the cmake part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "cmake-parameters": { type: "list", item: { type: "string" } },
    "cmake-generator": { type: "string" },
  },
  required: ["source"],
};

const dotnetPartShape: ObjectShape = {
  type: "object",
  label: "the dotnet part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "dotnet-build-configuration": { type: "string" },
    "dotnet-self-contained-runtime-identifier": { type: "string", nullable: true },
  },
  required: ["source"],
};

const dumpPartShape: ObjectShape = {
  type: "object",
  label: "the dump part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: antPartSourceShape },
  required: ["source"],
};

const goPartShape: ObjectShape = {
  type: "object",
  label: "the go part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "go-buildtags": { type: "list", item: { type: "string" } },
    "go-generate": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const goUsePartShape: ObjectShape = {
  type: "object",
  label: "the go-use part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: antPartSourceShape },
  required: ["source"],
};

const gradlePartGradleTaskShape: Shape = {
  type: "string",
  checks: [{ code: "empty-gradle-task", is: "bound", op: ">=", limit: 1 }],
};

const gradlePartShape: ObjectShape = {
  type: "object",
  label: "the gradle part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "gradle-init-script": { type: "string" },
    "gradle-parameters": { type: "list", item: { type: "string" } },
    "gradle-task": gradlePartGradleTaskShape,
    "gradle-use-daemon": { type: "boolean" },
  },
  required: ["source"],
};

const jlinkPartJlinkMultiReleaseShape: Shape = {
  type: "either",
  options: [{ type: "integer" }, { type: "string" }],
};

const jlinkPartShape: ObjectShape = {
  type: "object",
  label: "the jlink part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    "jlink-jars": { type: "list", item: { type: "string" } },
    "jlink-extra-modules": { type: "list", item: { type: "string" } },
    "jlink-multi-release": jlinkPartJlinkMultiReleaseShape,
    "jlink-modules": { type: "list", item: { type: "string" } },
  },
  checks: [
    {
      code: "jlink-modules",
      is: "excludes",
      if: "jlink-modules",
      anyOf: ["jlink-jars", "jlink-extra-modules", "jlink-multi-release"],
    },
  ],
};

const makePartShape: ObjectShape = {
  type: "object",
  label: "the make part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "make-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const mavenPartShape: ObjectShape = {
  type: "object",
  label: "the maven part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "maven-parameters": { type: "list", item: { type: "string" } },
    "maven-use-wrapper": { type: "boolean" },
  },
  required: ["source"],
};

const mavenUsePartShape: ObjectShape = {
  type: "object",
  label: "the maven-use part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "maven-use-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const mesonPartShape: ObjectShape = {
  type: "object",
  label: "the meson part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "meson-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const nilPartShape: ObjectShape = {
  type: "object",
  label: "the nil part",
  fields: { plugin: { type: "string" }, ...partBaseFields },
};

const npmPartShape: ObjectShape = {
  type: "object",
  label: "the npm part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "npm-include-node": { type: "boolean" },
    "npm-node-version": { type: "string", nullable: true },
  },
  required: ["source"],
  checks: [
    { code: "npm-node-pair", is: "needs", if: "npm-include-node", anyOf: ["npm-node-version"] },
    { code: "npm-node-pair", is: "needs", if: "npm-node-version", anyOf: ["npm-include-node"] },
  ],
};

const npmUsePartShape: ObjectShape = {
  type: "object",
  label: "the npm-use part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: antPartSourceShape },
  required: ["source"],
};

const poetryPartShape: ObjectShape = {
  type: "object",
  label: "the poetry part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "poetry-with": { type: "list", item: { type: "string" } },
    "poetry-export-extra-args": { type: "list", item: { type: "string" } },
    "poetry-pip-extra-args": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const pythonPartShape: ObjectShape = {
  type: "object",
  label: "the python part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "python-requirements": { type: "list", item: { type: "string" } },
    "python-packages": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const qmakePartShape: ObjectShape = {
  type: "object",
  label: "the qmake part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "qmake-parameters": { type: "list", item: { type: "string" } },
    "qmake-project-file": { type: "string" },
    "qmake-major-version": { type: "integer" },
  },
  required: ["source"],
};

const rubyPartShape: ObjectShape = {
  type: "object",
  label: "the ruby part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "ruby-gems": { type: "list", item: { type: "string" } },
    "ruby-use-bundler": { type: "boolean" },
    "ruby-flavor": { type: "string", nullable: true },
    "ruby-version": { type: "string", nullable: true },
    "ruby-use-jemalloc": { type: "boolean" },
    "ruby-shared": { type: "boolean" },
    "ruby-configure-options": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const rustPartShape: ObjectShape = {
  type: "object",
  label: "the rust part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "rust-features": { type: "list", item: { type: "string" } },
    "rust-path": { type: "list", item: { type: "string" } },
    "rust-channel": { type: "string", nullable: true },
    "rust-use-global-lto": { type: "boolean" },
    "rust-no-default-features": { type: "boolean" },
    "rust-ignore-toolchain-file": { type: "boolean" },
    "rust-cargo-parameters": { type: "list", item: { type: "string" } },
    "rust-inherit-ldflags": { type: "boolean" },
  },
  required: ["source"],
};

const sconsPartShape: ObjectShape = {
  type: "object",
  label: "the scons part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "scons-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const uvPartShape: ObjectShape = {
  type: "object",
  label: "the uv part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: antPartSourceShape,
    "uv-extras": { type: "list", item: { type: "string" } },
    "uv-groups": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const partShape: Shape = {
  type: "tagged",
  label: "a part",
  tag: "plugin",
  common: partBaseFields,
  variants: {
    ant: antPartShape,
    autotools: autotoolsPartShape,
    bazel: bazelPartShape,
    "cargo-use": cargoUsePartShape,
    cmake: cmakePartShape,
    dotnet: dotnetPartShape,
    dump: dumpPartShape,
    go: goPartShape,
    "go-use": goUsePartShape,
    gradle: gradlePartShape,
    jlink: jlinkPartShape,
    make: makePartShape,
    maven: mavenPartShape,
    "maven-use": mavenUsePartShape,
    meson: mesonPartShape,
    nil: nilPartShape,
    npm: npmPartShape,
    "npm-use": npmUsePartShape,
    poetry: poetryPartShape,
    python: pythonPartShape,
    qmake: qmakePartShape,
    ruby: rubyPartShape,
    rust: rustPartShape,
    scons: sconsPartShape,
    uv: uvPartShape,
  },
  checks: [{ code: "stage-packages", is: "forbids", keys: ["stage-packages", "stage-snaps"] }],
  hints: [
    {
      code: "unknown-key",
      text: "This looks like a part inside another. Indent it one level less.",
      holds: "plugin",
    },
    {
      code: "unknown-key",
      text: "SDKcraft does not support overlays.",
      when: /^(?:overlay|override-overlay)/,
    },
  ],
};

const partsShape: Shape = {
  type: "map",
  key: { type: "string" },
  value: partShape,
  entry: "part",
  checks: [
    { code: "self-contained-plugin", is: "relation", find: findUnsupportedAttributes, reads: [] },
    { code: "after-unknown-part", is: "relation", find: findUnknownPredecessors, reads: [] },
    { code: "after-cycle", is: "relation", find: findCycles, reads: [] },
  ],
};

const packageRepositoryTypeShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-value", is: "oneOf", values: ["apt"] }],
};

const packageRepositoryUrlShape: Shape = {
  type: "string",
  checks: [{ code: "invalid-url", is: "url" }],
};

const packageRepositoryKeyIdShape: Shape = {
  type: "string",
  checks: [{ code: "repository-key-id", is: "matches", pattern: keyIdPattern }],
};

const packageRepositoryFormatsItemShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-value", is: "oneOf", values: ["deb", "deb-src"] }],
};

const packageRepositoryPriorityIntegerShape: Shape = {
  type: "integer",
  checks: [{ code: "repository-priority", is: "noneOf", values: [0] }],
};

const packageRepositoryPriorityStringShape: Shape = {
  type: "string",
  checks: [{ code: "unknown-value", is: "oneOf", values: ["always", "prefer", "defer"] }],
};

const packageRepositoryPriorityShape: Shape = {
  type: "either",
  options: [packageRepositoryPriorityIntegerShape, packageRepositoryPriorityStringShape],
};

const packageRepositoryShape: ObjectShape = {
  type: "object",
  label: "a package repository",
  fields: {
    type: packageRepositoryTypeShape,
    ppa: customDevicePlugSubsystemShape,
    cloud: customDevicePlugSubsystemShape,
    url: packageRepositoryUrlShape,
    "key-id": packageRepositoryKeyIdShape,
    "key-server": { type: "string" },
    architectures: { type: "list", item: { type: "string" } },
    formats: { type: "list", item: packageRepositoryFormatsItemShape },
    path: { type: "string" },
    suites: { type: "list", item: { type: "string" } },
    components: { type: "list", item: { type: "string" } },
    series: { type: "string" },
    pocket: { type: "string" },
    priority: packageRepositoryPriorityShape,
  },
  required: ["type"],
  checks: [
    {
      code: "repository-conflict",
      is: "excludes",
      if: "ppa",
      anyOf: ["cloud", "url", "path", "suites", "components", "series", "pocket"],
    },
    {
      code: "repository-conflict",
      is: "excludes",
      if: "cloud",
      anyOf: ["url", "key-id", "path", "suites", "components", "series"],
    },
    { code: "repository-conflict", is: "excludes", if: "suites", anyOf: ["series", "pocket"] },
    { code: "repository-conflict", is: "excludes", if: "path", anyOf: ["suites", "components"] },
    { code: "repository-incomplete", is: "needs", anyOf: ["ppa", "cloud", "url"] },
    { code: "repository-incomplete", is: "needs", if: "url", anyOf: ["key-id"] },
    { code: "repository-incomplete", is: "needs", if: "suites", anyOf: ["components"] },
    { code: "repository-incomplete", is: "needs", if: "components", anyOf: ["suites", "pocket"] },
    { code: "repository-incomplete", is: "needs", if: "series", anyOf: ["pocket"] },
  ],
};

const sdkcraftProjectShape: ObjectShape = {
  type: "object",
  label: "an SDKcraft project",
  fields: {
    name: sdkNameShape,
    title: sdkcraftTitleShape,
    version: sdkcraftVersionShape,
    summary: sdkcraftSummaryShape,
    description: sdkcraftDescriptionShape,
    base: sdkBaseShape,
    "build-base": sdkcraftBuildBaseShape,
    platforms: platformsShape,
    contact: sdkcraftContactShape,
    issues: sdkcraftContactShape,
    "source-code": sdkSourceCodeShape,
    website: sdkWebsiteShape,
    license: { type: "string", nullable: true },
    "adopt-info": { type: "string", nullable: true },
    parts: partsShape,
    "package-repositories": { type: "list", nullable: true, item: packageRepositoryShape },
    plugs: plugsShape,
    slots: slotsShape,
  },
  required: ["name", "platforms"],
  checks: [
    { code: "inline-hooks", is: "forbids", keys: ["hooks"] },
    {
      code: "part-name-slash",
      is: "relation",
      find: findSlashedPartNames,
      reads: ["parts", "base", "build-base"],
    },
    {
      code: "adopt-info-part",
      is: "relation",
      find: findNothingToAdoptFrom,
      reads: ["adopt-info", "parts", "version", "summary", "description"],
    },
    { code: "missing-metadata", is: "needs", anyOf: ["version", "adopt-info"] },
    { code: "missing-metadata", is: "needs", anyOf: ["summary", "adopt-info"] },
    { code: "missing-metadata", is: "needs", anyOf: ["description", "adopt-info"] },
    { code: "base-pair", is: "relation", find: findBadBasePair, reads: ["base", "build-base"] },
    {
      code: "base-conflict",
      is: "relation",
      find: findBaseConflict,
      reads: ["base", "build-base", "platforms"],
    },
    {
      code: "missing-base",
      is: "relation",
      find: findMissingBases,
      reads: ["base", "build-base", "platforms"],
    },
    {
      code: "adopt-info-unused",
      is: "relation",
      find: findIdleAdoption,
      reads: ["adopt-info", "parts", "version", "summary", "description"],
    },
  ],
  hints: [
    {
      code: "unknown-key",
      text: "This looks like a plug or slot that lost its indentation. Indent it under plugs or slots.",
      holds: "interface",
    },
    {
      code: "unknown-key",
      text: "This looks like a plug that lost its indentation. Indent it under plugs.",
      when: /^(?:camera|desktop|gpu|ssh-agent)$/,
    },
    {
      code: "unknown-key",
      text: "SDKcraft takes the architecture from each entry of platforms.",
      when: /^architecture$/,
    },
    {
      code: "unknown-key",
      text: "This looks like a part that lost its indentation. Indent it under parts.",
      holds: "plugin",
    },
    {
      code: "yaml-syntax",
      text: "Quote an endpoint that starts with [ or @.",
      when: /\bendpoint:[ \t]+[@[]/,
    },
    {
      code: "yaml-syntax",
      text: "This is a Markdown code fence. Remove it, and the one that closes it.",
      when: /^```/,
    },
    {
      code: "yaml-syntax",
      text: "This line has a no-break space, which YAML does not count as a blank. Retype it.",
      when: /\xa0/,
    },
    {
      code: "yaml-syntax",
      text: "Text with a colon and a space in it needs quotes.",
      when: /^ *[\w-]+: [^'"{[]*: /u,
    },
  ],
};

export const shapes: Readonly<Record<Kind, ObjectShape>> = {
  "in-project": inProjectSdkShape,
  built: builtSdkShape,
  sketch: sketchSdkShape,
  sdkcraft: sdkcraftProjectShape,
};
