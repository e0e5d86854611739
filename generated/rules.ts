// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** The rules, by the code that their diagnostics carry. */

export type RuleCode =
  | "plug-or-slot-name"
  | "fixed-plug-name"
  | "lost-indentation"
  | "device-id"
  | "device-filter"
  | "unknown-hook"
  | "inline-hooks"
  | "folder-mismatch"
  | "rival-definition"
  | "hooks-not-folder"
  | "hook-not-run"
  | "name-format"
  | "name-reserved"
  | "name-length"
  | "unknown-base"
  | "retired-base"
  | "unknown-architecture"
  | "version-format"
  | "length-if-published"
  | "repeated-link"
  | "summary-lines"
  | "description-length"
  | "invalid-timestamp"
  | "needless-type"
  | "build-time-key"
  | "mount-path-variable"
  | "mount-path-relative"
  | "mount-path-unclean"
  | "mount-path-slash-sdk"
  | "mount-path-dollar"
  | "mount-path-packs-only"
  | "mode-range"
  | "mode-looks-decimal"
  | "shared-mount-target"
  | "stage-packages"
  | "unknown-source-type"
  | "part-path"
  | "empty-gradle-task"
  | "npm-node-pair"
  | "jlink-modules"
  | "permission-pair"
  | "self-contained-plugin"
  | "after-unknown-part"
  | "after-cycle"
  | "part-name-slash"
  | "adopt-info-part"
  | "adopt-info-unused"
  | "missing-metadata"
  | "build-base-format"
  | "unknown-build-base"
  | "base-pair"
  | "no-platforms"
  | "platform-label"
  | "platform-shorthand"
  | "no-build-host"
  | "unknown-build-host"
  | "unknown-build-target"
  | "platform-mixed-bases"
  | "base-conflict"
  | "missing-base"
  | "platform-duplicate"
  | "platform-all-mixed"
  | "repository-key-id"
  | "repository-priority"
  | "repository-conflict"
  | "repository-incomplete"
  | "wrong-type"
  | "missing-key"
  | "unknown-key"
  | "unlisted-key"
  | "duplicate-key"
  | "unknown-value"
  | "wrong-length"
  | "out-of-range"
  | "wrong-count"
  | "duplicate-item"
  | "invalid-url"
  | "unknown-kind"
  | "unreadable-value"
  | "too-many-problems"
  | "invalid-endpoint"
  | "endpoint-braces"
  | "endpoint-variable"
  | "tunnel-variable"
  | "tunnel-direction"
  | "tunnel-protocol"
  | "tunnel-port-missing"
  | "tunnel-privileged-port"
  | "tunnel-socket-location"
  | "tunnel-socket-unsure"
  | "tunnel-manual"
  | "encoding"
  | "input-too-large"
  | "nesting-too-deep"
  | "yaml-syntax"
  | "yaml-alias"
  | "ignored-yaml"
  | "needs-quotes"
  | "misread-number"
  | "unquoted-text";

type RuleText = {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly hint?: string;
};

/** The severity and words of each rule. A `{placeholder}` is filled in when it is reported. */
export const rules: Readonly<Record<RuleCode, RuleText>> = {
  "plug-or-slot-name": {
    severity: "error",
    message:
      "{value} is not a plug or slot name: start with a lower-case letter, then use letters, digits and single inner hyphens",
  },
  "fixed-plug-name": {
    severity: "error",
    message: "this plug must be named {accepted}, not {value}",
  },
  "lost-indentation": {
    severity: "error",
    message: "{key} stands level with {other}, so it counts as another entry",
    hint: "Indent the attributes under {other}.",
  },
  "device-id": {
    severity: "error",
    message: "{value} is not a device ID: use hexadecimal text up to ffff, with or without 0x",
  },
  "device-filter": { severity: "error", message: "{owner} needs {accepted}" },
  "unknown-hook": { severity: "error", message: "{value} is not a hook: use {accepted}" },
  "inline-hooks": {
    severity: "error",
    message: "only a sketch has {key} inline; other SDKs keep each hook in a file under hooks/",
    hint: "Move each script to a file such as hooks/setup-base. With a builder, call .hook().",
  },
  "folder-mismatch": {
    severity: "error",
    message: "{key} is {value}, but the folder is {other}",
    hint: "Rename one of them so that they match.",
  },
  "rival-definition": {
    severity: "warning",
    message: "{other} defines the same SDK",
    hint: "Keep one of the two files.",
  },
  "hooks-not-folder": {
    severity: "error",
    message: "{value} must be a folder with one file for each hook",
  },
  "hook-not-run": { severity: "warning", message: "{value} never runs as a hook, because {cause}" },
  "name-format": {
    severity: "error",
    message:
      "{value} is not an SDK name: use lower-case letters, digits and single inner hyphens, with at least one letter",
  },
  "name-reserved": {
    severity: "error",
    message: "{value} is reserved: an SDK cannot be named {accepted}",
  },
  "name-length": {
    severity: "error",
    message: "an SDK name has {limit} characters, unlike {value}",
  },
  "unknown-base": { severity: "error", message: "{value} is not a base: use {accepted}" },
  "retired-base": {
    severity: "warning",
    message: "{value} is unsupported since Workshop 0.9.7",
    hint: "Move to a later Ubuntu release.",
  },
  "unknown-architecture": {
    severity: "error",
    message: "{value} is not an architecture: use {accepted}",
  },
  "version-format": {
    severity: "error",
    message:
      "{value} is not a version: use letters, digits and : . + ~ -, start with a letter or digit, and do not end with : . or -",
  },
  "length-if-published": {
    severity: "warning",
    message:
      "in a published SDK the length of {key} must be {limit}, but {value} has length {size}",
  },
  "repeated-link": { severity: "warning", message: "{key} lists {repeated} twice" },
  "summary-lines": {
    severity: "warning",
    message: "the summary should be one line, unlike {value}",
  },
  "description-length": {
    severity: "warning",
    message: "the description should have about a hundred words at most, and {value} has many more",
  },
  "invalid-timestamp": {
    severity: "error",
    message: "{value} is not a real date and time in the form 2026-04-12T08:30:00Z",
  },
  "needless-type": {
    severity: "warning",
    message: "{key} is undocumented, and {value} is its default",
    hint: "Remove it.",
  },
  "build-time-key": {
    severity: "error",
    message: "{key} is a build-time key, which belongs in sdkcraft.yaml",
    hint: "Workshop installs this SDK without a build. Install software in the setup-base hook.",
  },
  "mount-path-variable": {
    severity: "error",
    message: "{value} has a variable other than $SDK, the only one that a mount path expands",
    hint: "Write $$ for a dollar sign.",
  },
  "mount-path-relative": {
    severity: "error",
    message: "{value} is not an absolute path: start it with / or $SDK",
  },
  "mount-path-unclean": {
    severity: "error",
    message: "{value} is not a clean path: leave out any final slash, doubled slash, . and ..",
  },
  "mount-path-slash-sdk": {
    severity: "error",
    message: "{value} expands to two leading slashes: drop the one before $SDK",
  },
  "mount-path-dollar": {
    severity: "error",
    message: "{value} has a lone $: write $$ for a dollar sign",
  },
  "mount-path-packs-only": {
    severity: "warning",
    message:
      "{value} packs, but Workshop refuses its two leading slashes: drop the one before $SDK",
  },
  "mode-range": {
    severity: "error",
    message: "mode must be {limit}, not decimal {value}; write permissions in octal, as in 0o755",
  },
  "mode-looks-decimal": {
    severity: "warning",
    message: "mode {value} is decimal, and means {octal}",
    hint: "For octal, write 0o{text}.",
  },
  "shared-mount-target": {
    severity: "warning",
    message: "{value} is also the target of the plug {other}",
  },
  "stage-packages": {
    severity: "error",
    message: "a part of an SDK cannot have {key}",
    hint: "Install packages and snaps in the setup-base hook.",
  },
  "unknown-source-type": {
    severity: "error",
    message: "{value} is not a source type: use {accepted}",
  },
  "part-path": { severity: "error", message: "{key} must be a relative path, not {value}" },
  "empty-gradle-task": { severity: "error", message: "{key} must name a task, such as build" },
  "npm-node-pair": { severity: "error", message: "{owner} needs {accepted}" },
  "jlink-modules": { severity: "error", message: "{key} cannot be used with {other}" },
  "permission-pair": { severity: "error", message: "{owner} needs {accepted}" },
  "self-contained-plugin": {
    severity: "error",
    message: "{value} works only with the plugin {accepted}",
  },
  "after-unknown-part": {
    severity: "error",
    message: "after must name a part, and there is none called {value}",
  },
  "after-cycle": {
    severity: "error",
    message: "parts cannot wait for each other in a circle: {cause}",
  },
  "part-name-slash": {
    severity: "error",
    message: "the part name {value} cannot have a slash on this base",
  },
  "adopt-info-part": {
    severity: "error",
    message: "adopt-info must name a part, and there is none called {value}",
  },
  "adopt-info-unused": {
    severity: "warning",
    message: "adopt-info names {value}, which is not a part",
    hint: "Nothing is left to adopt, so remove it.",
  },
  "missing-metadata": { severity: "error", message: "{owner} needs {accepted}" },
  "build-base-format": {
    severity: "error",
    message: "{value} is not a base: write a distribution and a release, as in ubuntu@24.04",
  },
  "unknown-build-base": {
    severity: "warning",
    message: "{value} is not a base that SDKcraft has a build image for, such as ubuntu@24.04",
  },
  "base-pair": {
    severity: "error",
    message: "with the base {other}, build-base must be {accepted}, not {value}",
  },
  "no-platforms": { severity: "error", message: "{key} needs at least one entry, such as amd64" },
  "platform-label": {
    severity: "error",
    message: "{value} is not a platform label: use any text without a slash, other than any and *",
  },
  "platform-shorthand": {
    severity: "error",
    message:
      "the platform {value} needs build-on and build-for, or a label such as amd64 or ubuntu@24.04:arm64",
    hint: "The architectures are amd64, arm64, armhf, i386, ppc64el, riscv64 or s390x.",
  },
  "no-build-host": {
    severity: "error",
    message: "{key} needs at least one architecture, such as amd64",
  },
  "unknown-build-host": {
    severity: "error",
    message:
      "cannot build on {value}: use amd64, arm64, armhf, i386, ppc64el, riscv64 or s390x, alone or after a base, as in ubuntu@24.04:amd64",
  },
  "unknown-build-target": {
    severity: "error",
    message:
      "cannot build for {value}: use all, amd64, arm64, armhf, i386, ppc64el, riscv64 or s390x, alone or after a base, as in ubuntu@24.04:amd64",
  },
  "platform-mixed-bases": {
    severity: "error",
    message: "the entries of the platform {value} must all have the same base, or none",
  },
  "base-conflict": {
    severity: "error",
    message: "{key} cannot be set, because the platform {other} has its own base",
    hint: "Give the base in one place only.",
  },
  "missing-base": {
    severity: "error",
    message: "the platform {value} has no base to build in",
    hint: "Set base or build-base, or give every platform a base, as in ubuntu@24.04:amd64.",
  },
  "platform-duplicate": {
    severity: "error",
    message: "the platforms {other} and {value} build for the same base and architecture",
  },
  "platform-all-mixed": {
    severity: "error",
    message: "the platform {value} builds for all, so every platform must, but {other} does not",
  },
  "repository-key-id": {
    severity: "error",
    message: "{value} is not a key fingerprint: use forty upper-case hexadecimal digits",
  },
  "repository-priority": {
    severity: "error",
    message: "priority must be above or below zero, not {value}",
  },
  "repository-conflict": { severity: "error", message: "{key} cannot be used with {other}" },
  "repository-incomplete": { severity: "error", message: "{owner} needs {accepted}" },
  "wrong-type": { severity: "error", message: "{key} must be {accepted}, not {value}" },
  "missing-key": { severity: "error", message: "{owner} needs {key}" },
  "unknown-key": {
    severity: "error",
    message: "{key} is not a key of {owner}",
    hint: "Known keys are {accepted}.",
  },
  "unlisted-key": {
    severity: "warning",
    message: "{key} is not a key of {owner}",
    hint: "The schema lets it pass, but Workshop 0.9.9 and later refuse it.",
  },
  "duplicate-key": { severity: "error", message: "{key} is given twice" },
  "unknown-value": { severity: "error", message: "{key} must be {accepted}, not {value}" },
  "wrong-length": {
    severity: "error",
    message: "the length of {key} must be {limit}, but {value} has length {size}",
  },
  "out-of-range": { severity: "error", message: "{key} must be {limit}, not {value}" },
  "wrong-count": {
    severity: "error",
    message: "the number of entries in {key} must be {limit}, not {size}",
  },
  "duplicate-item": { severity: "error", message: "{key} lists {repeated} twice" },
  "invalid-url": {
    severity: "error",
    message: "{key} must be an absolute URL, such as https://example.com, not {value}",
  },
  "unknown-kind": { severity: "error", message: "the kind must be {accepted}, not {value}" },
  "unreadable-value": { severity: "error", message: "the value could not be read: {cause}" },
  "too-many-problems": { severity: "error", message: "checking stopped after {limit} errors" },
  "invalid-endpoint": {
    severity: "error",
    message:
      "{value} is not an endpoint: use HOST:PORT/PROTOCOL or a part of it, an absolute socket path, or @NAME",
    hint: "The host is an IP address or one of localhost, ip6-localhost or ip6-loopback. Ports run from 1 to 65535.",
  },
  "endpoint-braces": {
    severity: "error",
    message: "{value} starts with a variable in braces, which SDKcraft refuses: drop the braces",
  },
  "endpoint-variable": {
    severity: "warning",
    message:
      "{value} has a variable other than HOME or XDG_RUNTIME_DIR, so the tunnel cannot connect",
    hint: "Write $$ for a dollar sign.",
  },
  "tunnel-variable": {
    severity: "error",
    message: "{value} has a variable other than HOME or XDG_RUNTIME_DIR",
  },
  "tunnel-direction": {
    severity: "error",
    message:
      "exactly one side of a tunnel must be the system SDK, but the plug is in {value} and the slot in {other}",
  },
  "tunnel-protocol": {
    severity: "error",
    message: "udp pairs only with udp, but the plug uses {value} and the slot {other}",
  },
  "tunnel-port-missing": {
    severity: "error",
    message: "{value} has no port, and the other side has none to lend",
    hint: "Give it a port from 1 to 65535.",
  },
  "tunnel-privileged-port": {
    severity: "error",
    message: "a plug of the system SDK must listen on port {limit} or above, not {value}",
  },
  "tunnel-socket-location": {
    severity: "error",
    message:
      "a plug of the system SDK must listen under one of the variables HOME or XDG_RUNTIME_DIR, unlike {value}",
  },
  "tunnel-socket-unsure": {
    severity: "warning",
    message: "{value} works only for a user whose home or runtime folder holds it",
    hint: "Start the path with one of the variables HOME or XDG_RUNTIME_DIR.",
  },
  "tunnel-manual": {
    severity: "warning",
    message: "the tunnel needs workshop connect, because {cause}",
  },
  encoding: { severity: "error", message: "the file is {cause}", hint: "Save it as UTF-8." },
  "input-too-large": { severity: "error", message: "the input has more than {limit}" },
  "nesting-too-deep": {
    severity: "error",
    message: "lists and mappings are nested more than {limit} deep",
  },
  "yaml-syntax": { severity: "error", message: "invalid YAML: {cause}" },
  "yaml-alias": { severity: "error", message: "the alias {value} {cause}" },
  "ignored-yaml": { severity: "warning", message: "Workshop ignores {cause}" },
  "needs-quotes": {
    severity: "error",
    message: "{tool} reads the bare {value} as {cause}, where text is due",
    hint: "Quote it: {value}.",
  },
  "misread-number": {
    severity: "error",
    message: "{tool} reads the bare {value} as a number and turns it into {other}",
    hint: "Quote it: {value}.",
  },
  "unquoted-text": {
    severity: "warning",
    message: "the bare {value} is text to {tool}, but {cause} to other YAML readers",
    hint: "Quote it: {other}.",
  },
};
