// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** The shape of an SDKcraft project, with the checks, hints and readings of every key. */
import {
  findAllBesideOthers,
  findBadBasePair,
  findBaseConflict,
  findCycles,
  findDuplicateTargets,
  findIdleAdoption,
  findMissingBases,
  findMixedBases,
  findNothingToAdoptFrom,
  findSlashedPartNames,
  findUnknownPredecessors,
  findUnsupportedAttributes,
} from "../../runtime/relations/index.js";
import type { ObjectShape, Shape } from "../../runtime/validation/shape.js";
import type { KindSpec } from "../../runtime/validation/spec.js";
import { sdkcraftProjectRow } from "../kinds.js";
import {
  buildBasePattern,
  keyIdPattern,
  manyWordsPattern,
  platformLabelPattern,
  relativePathPattern,
  secondLinePattern,
  versionPattern,
} from "../patterns.js";
import {
  adoptInfoPartRule,
  adoptInfoUnusedRule,
  afterCycleRule,
  afterUnknownPartRule,
  baseConflictRule,
  basePairRule,
  buildBaseFormatRule,
  descriptionLengthRule,
  duplicateItemRule,
  emptyGradleTaskRule,
  inlineHooksRule,
  invalidUrlRule,
  jlinkModulesRule,
  missingBaseRule,
  missingMetadataRule,
  noBuildHostRule,
  noPlatformsRule,
  npmNodePairRule,
  partNameSlashRule,
  partPathRule,
  permissionPairRule,
  platformAllMixedRule,
  platformDuplicateRule,
  platformLabelRule,
  platformMixedBasesRule,
  platformShorthandRule,
  repositoryConflictRule,
  repositoryIncompleteRule,
  repositoryKeyIdRule,
  repositoryPriorityRule,
  selfContainedPluginRule,
  stagePackagesRule,
  summaryLinesRule,
  unknownBuildBaseRule,
  unknownBuildHostRule,
  unknownBuildTargetRule,
  unknownSourceTypeRule,
  unknownValueRule,
  versionFormatRule,
  wrongCountRule,
  wrongLengthRule,
} from "../rules.js";
import * as tables from "../tables.js";
import type { SdkcraftProject } from "../types.js";
import {
  baseShape,
  codeFenceHint,
  core,
  noBreakSpaceHint,
  nonEmptyTextShape,
  nonEmptyUrlShape,
  plugsShape,
  sdkNameShape,
  slotsShape,
  unindentedEntryHint,
  unindentedPlugHint,
  unquotedColonHint,
  unquotedEndpointHint,
  urlShape,
} from "./shared.js";

const titleOrNullShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { is: "bound", op: ">=", limit: 2, rule: wrongLengthRule },
    { is: "bound", op: "<=", limit: 40, rule: wrongLengthRule },
  ],
};

const versionOrNullShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { is: "matches", pattern: versionPattern, rule: versionFormatRule },
    { is: "bound", op: "<=", limit: 32, rule: wrongLengthRule },
  ],
};

const summaryOrNullShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { is: "bound", op: "<=", limit: 78, rule: wrongLengthRule },
    { is: "avoids", pattern: secondLinePattern, rule: summaryLinesRule },
  ],
};

const sdkcraftDescriptionShape: Shape = {
  type: "string",
  nullable: true,
  checks: [{ is: "avoids", pattern: manyWordsPattern, rule: descriptionLengthRule }],
};

const sdkcraftBuildBaseShape: Shape = {
  type: "string",
  nullable: true,
  checks: [
    { is: "matches", pattern: buildBasePattern, rule: buildBaseFormatRule },
    { is: "oneOf", values: tables.loneBuildBases, rule: unknownBuildBaseRule },
  ],
  readings: [{ as: "absent-when-empty" }],
};

const platformNameShape: Shape = {
  type: "string",
  checks: [{ is: "matches", pattern: platformLabelPattern, rule: platformLabelRule }],
  readings: [{ as: "typed" }],
};

const platformBuildOnListItemShape: Shape = {
  type: "string",
  checks: [{ is: "oneOf", values: tables.buildHosts, rule: unknownBuildHostRule }],
};

const platformBuildOnListShape: Shape = {
  type: "list",
  item: platformBuildOnListItemShape,
  checks: [
    { is: "bound", op: ">=", limit: 1, rule: noBuildHostRule },
    { is: "unique", rule: duplicateItemRule },
  ],
};

const platformBuildOnStringShape: Shape = {
  type: "string",
  checks: [
    { is: "oneOf", values: tables.buildHosts, rule: unknownBuildHostRule },
    { is: "bound", op: ">=", limit: 1, rule: wrongLengthRule },
  ],
};

const platformBuildOnShape: Shape = {
  type: "either",
  options: [platformBuildOnListShape, platformBuildOnStringShape],
};

const buildTargetsTextShape: Shape = {
  type: "string",
  checks: [{ is: "oneOf", values: tables.buildTargets, rule: unknownBuildTargetRule }],
};

const platformBuildForListShape: Shape = {
  type: "list",
  item: buildTargetsTextShape,
  checks: [
    { is: "bound", op: ">=", limit: 1, rule: wrongCountRule },
    { is: "bound", op: "<=", limit: 1, rule: wrongCountRule },
  ],
};

const platformBuildForShape: Shape = {
  type: "either",
  options: [platformBuildForListShape, buildTargetsTextShape],
};

const platformShape: ObjectShape = {
  type: "object",
  label: "a platform",
  fields: { "build-on": platformBuildOnShape, "build-for": platformBuildForShape },
  required: ["build-on", "build-for"],
  nullable: true,
};

const platformsShape: Shape = {
  type: "map",
  key: platformNameShape,
  value: platformShape,
  entry: "platform",
  checks: [
    { is: "bound", op: ">=", limit: 1, rule: noPlatformsRule },
    { is: "nullOnlyFor", keys: tables.buildHosts, rule: platformShorthandRule },
    {
      rule: platformMixedBasesRule,
      is: "relation",
      find: (value) => findMixedBases(value, tables),
      reads: [],
    },
    {
      rule: platformDuplicateRule,
      is: "relation",
      find: (value) => findDuplicateTargets(value, tables),
      reads: [],
    },
    {
      rule: platformAllMixedRule,
      is: "relation",
      find: (value) => findAllBesideOthers(value, tables),
      reads: [],
    },
  ],
};

const sdkcraftContactListShape: Shape = {
  type: "list",
  item: { type: "string" },
  checks: [{ is: "unique", rule: duplicateItemRule }],
};

const textOrUniqueTextListShape: Shape = {
  type: "either",
  options: [{ type: "string" }, sdkcraftContactListShape],
  nullable: true,
};

const partBaseSourceShape: Shape = { type: "string", nullable: true, readings: [{ as: "typed" }] };

const partBaseSourceTypeShape: Shape = {
  type: "string",
  checks: [{ is: "oneOf", values: tables.sourceTypes, rule: unknownSourceTypeRule }],
};

const packageNameShape: Shape = {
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
    { is: "bound", op: ">=", limit: 1, rule: wrongCountRule },
    { is: "bound", op: "<=", limit: 1, rule: wrongCountRule },
  ],
};

const relativePathTextShape: Shape = {
  type: "string",
  checks: [{ is: "matches", pattern: relativePathPattern, rule: partPathRule }],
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
    { is: "needs", if: "owner", anyOf: ["group"], rule: permissionPairRule },
    { is: "needs", if: "group", anyOf: ["owner"], rule: permissionPairRule },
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
  "source-submodules": { type: "list", item: { type: "string" }, nullable: true },
  "source-subdir": { type: "string" },
  "source-channel": { type: "string", nullable: true },
  after: { type: "list", item: { type: "string" } },
  "build-packages": { type: "list", item: packageNameShape },
  "build-snaps": { type: "list", item: packageNameShape },
  "build-environment": { type: "list", item: partBaseBuildEnvironmentItemShape },
  "build-attributes": { type: "list", item: { type: "string" } },
  "disable-parallel": { type: "boolean" },
  "override-pull": { type: "string", nullable: true },
  "override-build": { type: "string", nullable: true },
  "override-stage": { type: "string", nullable: true },
  "override-prime": { type: "string", nullable: true },
  organize: { type: "map", key: { type: "string" }, value: { type: "string" } },
  stage: { type: "list", item: relativePathTextShape },
  prime: { type: "list", item: relativePathTextShape },
  permissions: permissionsShape,
};

const typedTextShape: Shape = { type: "string", readings: [{ as: "typed" }] };

const antPartShape: ObjectShape = {
  type: "object",
  label: "the ant part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
    "bazel-targets": { type: "list", item: { type: "string" } },
    "bazel-parameters": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const cargoUsePartShape: ObjectShape = {
  type: "object",
  label: "the cargo-use part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: typedTextShape },
  required: ["source"],
};

const cmakePartShape: ObjectShape = {
  type: "object",
  label: "the cmake part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: typedTextShape,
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
    source: typedTextShape,
    "dotnet-build-configuration": { type: "string" },
    "dotnet-self-contained-runtime-identifier": { type: "string", nullable: true },
  },
  required: ["source"],
};

const dumpPartShape: ObjectShape = {
  type: "object",
  label: "the dump part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: typedTextShape },
  required: ["source"],
};

const goPartShape: ObjectShape = {
  type: "object",
  label: "the go part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: typedTextShape,
    "go-buildtags": { type: "list", item: { type: "string" } },
    "go-generate": { type: "list", item: { type: "string" } },
  },
  required: ["source"],
};

const goUsePartShape: ObjectShape = {
  type: "object",
  label: "the go-use part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: typedTextShape },
  required: ["source"],
};

const gradlePartGradleTaskShape: Shape = {
  type: "string",
  checks: [{ is: "bound", op: ">=", limit: 1, rule: emptyGradleTaskRule }],
};

const gradlePartShape: ObjectShape = {
  type: "object",
  label: "the gradle part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: typedTextShape,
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
      is: "excludes",
      if: "jlink-modules",
      anyOf: ["jlink-jars", "jlink-extra-modules", "jlink-multi-release"],
      rule: jlinkModulesRule,
    },
  ],
};

const makePartShape: ObjectShape = {
  type: "object",
  label: "the make part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
    "npm-include-node": { type: "boolean" },
    "npm-node-version": { type: "string", nullable: true },
  },
  required: ["source"],
  checks: [
    { is: "needs", if: "npm-include-node", anyOf: ["npm-node-version"], rule: npmNodePairRule },
    { is: "needs", if: "npm-node-version", anyOf: ["npm-include-node"], rule: npmNodePairRule },
  ],
};

const npmUsePartShape: ObjectShape = {
  type: "object",
  label: "the npm-use part",
  fields: { plugin: { type: "string" }, ...partBaseFields, source: typedTextShape },
  required: ["source"],
};

const poetryPartShape: ObjectShape = {
  type: "object",
  label: "the poetry part",
  fields: {
    plugin: { type: "string" },
    ...partBaseFields,
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
    source: typedTextShape,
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
  checks: [{ is: "forbids", keys: ["stage-packages", "stage-snaps"], rule: stagePackagesRule }],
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
    {
      rule: selfContainedPluginRule,
      is: "relation",
      find: (value) => findUnsupportedAttributes(value, tables),
      reads: [],
    },
    { rule: afterUnknownPartRule, is: "relation", find: findUnknownPredecessors, reads: [] },
    { rule: afterCycleRule, is: "relation", find: findCycles, reads: [] },
  ],
};

const packageRepositoryTypeShape: Shape = {
  type: "string",
  checks: [{ is: "oneOf", values: ["apt"], rule: unknownValueRule }],
};

const packageRepositoryUrlShape: Shape = {
  type: "string",
  checks: [{ is: "url", rule: invalidUrlRule }],
};

const packageRepositoryKeyIdShape: Shape = {
  type: "string",
  checks: [{ is: "matches", pattern: keyIdPattern, rule: repositoryKeyIdRule }],
};

const packageRepositoryFormatsItemShape: Shape = {
  type: "string",
  checks: [{ is: "oneOf", values: ["deb", "deb-src"], rule: unknownValueRule }],
};

const packageRepositoryPriorityIntegerShape: Shape = {
  type: "integer",
  checks: [{ is: "noneOf", values: [0], rule: repositoryPriorityRule }],
};

const packageRepositoryPriorityStringShape: Shape = {
  type: "string",
  checks: [{ is: "oneOf", values: ["always", "prefer", "defer"], rule: unknownValueRule }],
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
    ppa: nonEmptyTextShape,
    cloud: nonEmptyTextShape,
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
      is: "excludes",
      if: "ppa",
      anyOf: ["cloud", "url", "path", "suites", "components", "series", "pocket"],
      rule: repositoryConflictRule,
    },
    {
      is: "excludes",
      if: "cloud",
      anyOf: ["url", "key-id", "path", "suites", "components", "series"],
      rule: repositoryConflictRule,
    },
    { is: "excludes", if: "suites", anyOf: ["series", "pocket"], rule: repositoryConflictRule },
    { is: "excludes", if: "path", anyOf: ["suites", "components"], rule: repositoryConflictRule },
    { is: "needs", anyOf: ["ppa", "cloud", "url"], rule: repositoryIncompleteRule },
    { is: "needs", if: "url", anyOf: ["key-id"], rule: repositoryIncompleteRule },
    { is: "needs", if: "suites", anyOf: ["components"], rule: repositoryIncompleteRule },
    { is: "needs", if: "components", anyOf: ["suites", "pocket"], rule: repositoryIncompleteRule },
    { is: "needs", if: "series", anyOf: ["pocket"], rule: repositoryIncompleteRule },
  ],
};

const sdkcraftProjectShape: ObjectShape = {
  type: "object",
  label: "an SDKcraft project",
  fields: {
    name: sdkNameShape,
    title: titleOrNullShape,
    version: versionOrNullShape,
    summary: summaryOrNullShape,
    description: sdkcraftDescriptionShape,
    base: baseShape,
    "build-base": sdkcraftBuildBaseShape,
    platforms: platformsShape,
    contact: textOrUniqueTextListShape,
    issues: textOrUniqueTextListShape,
    "source-code": nonEmptyUrlShape,
    website: urlShape,
    license: { type: "string", nullable: true },
    "adopt-info": { type: "string", nullable: true },
    parts: partsShape,
    "package-repositories": { type: "list", item: packageRepositoryShape, nullable: true },
    plugs: plugsShape,
    slots: slotsShape,
  },
  required: ["name", "platforms"],
  checks: [
    { is: "forbids", keys: ["hooks"], rule: inlineHooksRule },
    {
      rule: partNameSlashRule,
      is: "relation",
      find: (value) => findSlashedPartNames(value, tables),
      reads: ["parts", "base", "build-base"],
    },
    {
      rule: adoptInfoPartRule,
      is: "relation",
      find: (value) => findNothingToAdoptFrom(value, tables),
      reads: ["adopt-info", "parts", "version", "summary", "description"],
    },
    { is: "needs", anyOf: ["version", "adopt-info"], rule: missingMetadataRule },
    { is: "needs", anyOf: ["summary", "adopt-info"], rule: missingMetadataRule },
    { is: "needs", anyOf: ["description", "adopt-info"], rule: missingMetadataRule },
    {
      rule: basePairRule,
      is: "relation",
      find: (value) => findBadBasePair(value, tables),
      reads: ["base", "build-base"],
    },
    {
      rule: baseConflictRule,
      is: "relation",
      find: (value) => findBaseConflict(value, tables),
      reads: ["base", "build-base", "platforms"],
    },
    {
      rule: missingBaseRule,
      is: "relation",
      find: (value) => findMissingBases(value, tables),
      reads: ["base", "build-base", "platforms"],
    },
    {
      rule: adoptInfoUnusedRule,
      is: "relation",
      find: (value) => findIdleAdoption(value, tables),
      reads: ["adopt-info", "parts", "version", "summary", "description"],
    },
  ],
  hints: [
    unindentedEntryHint,
    unindentedPlugHint,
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
    unquotedEndpointHint,
    codeFenceHint,
    noBreakSpaceHint,
    unquotedColonHint,
  ],
};

export const sdkcraftProjectSpec: KindSpec<SdkcraftProject> = {
  kind: "sdkcraft",
  ...sdkcraftProjectRow,
  core,
  shape: sdkcraftProjectShape,
};
