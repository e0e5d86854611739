// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** The data in each kind of definition, under the YAML file's own keys. */

/** A kind of SDK definition. */
export type Kind = keyof Definitions;

/** A kind of file that can be checked. */
export type FileKind = keyof FileDefinitions;

/** The operating system images that an SDK can target. */
export type Base = "ubuntu@20.04" | "ubuntu@22.04" | "ubuntu@24.04" | "ubuntu@26.04";

/** A plug as in an SDK's own definition, or a bind. */
export type AddedPlug =
  | CameraPlug
  | CustomDevicePlug
  | DesktopPlug
  | GpuPlug
  | MountPlug
  | SecretPlug
  | SshAgentPlug
  | TunnelPlug
  | BoundPlug;

/** A slot as in an SDK's own definition, or a secret. */
export type AddedSlot = MountSlot | SecretSlot | TunnelSlot;

/** The Debian architecture names that Workshop knows, and `all`. */
export type Architecture =
  | "all"
  | "amd64"
  | "arm64"
  | "armhf"
  | "i386"
  | "ppc64el"
  | "riscv64"
  | "s390x"
  | "powerpc"
  | "ppc64";

/** A request for a resource. Its `interface` says which. */
export type Plug =
  | CameraPlug
  | CustomDevicePlug
  | DesktopPlug
  | GpuPlug
  | MountPlug
  | SecretPlug
  | SshAgentPlug
  | TunnelPlug;

/** An offer of a resource. Its `interface` says which. */
export type Slot = MountSlot | TunnelSlot;

/** An architecture to build on, with or without a base. */
export type BuildHost =
  | "amd64"
  | "arm64"
  | "armhf"
  | "i386"
  | "ppc64el"
  | "riscv64"
  | "s390x"
  | "ubuntu@20.04:amd64"
  | "ubuntu@20.04:arm64"
  | "ubuntu@20.04:armhf"
  | "ubuntu@20.04:i386"
  | "ubuntu@20.04:ppc64el"
  | "ubuntu@20.04:riscv64"
  | "ubuntu@20.04:s390x"
  | "ubuntu@22.04:amd64"
  | "ubuntu@22.04:arm64"
  | "ubuntu@22.04:armhf"
  | "ubuntu@22.04:i386"
  | "ubuntu@22.04:ppc64el"
  | "ubuntu@22.04:riscv64"
  | "ubuntu@22.04:s390x"
  | "ubuntu@24.04:amd64"
  | "ubuntu@24.04:arm64"
  | "ubuntu@24.04:armhf"
  | "ubuntu@24.04:i386"
  | "ubuntu@24.04:ppc64el"
  | "ubuntu@24.04:riscv64"
  | "ubuntu@24.04:s390x"
  | "ubuntu@26.04:amd64"
  | "ubuntu@26.04:arm64"
  | "ubuntu@26.04:armhf"
  | "ubuntu@26.04:i386"
  | "ubuntu@26.04:ppc64el"
  | "ubuntu@26.04:riscv64"
  | "ubuntu@26.04:s390x";

/** An architecture to build for, or `all`, with or without a base. */
export type BuildTarget =
  | "amd64"
  | "arm64"
  | "armhf"
  | "i386"
  | "ppc64el"
  | "riscv64"
  | "s390x"
  | "ubuntu@20.04:amd64"
  | "ubuntu@20.04:arm64"
  | "ubuntu@20.04:armhf"
  | "ubuntu@20.04:i386"
  | "ubuntu@20.04:ppc64el"
  | "ubuntu@20.04:riscv64"
  | "ubuntu@20.04:s390x"
  | "ubuntu@22.04:amd64"
  | "ubuntu@22.04:arm64"
  | "ubuntu@22.04:armhf"
  | "ubuntu@22.04:i386"
  | "ubuntu@22.04:ppc64el"
  | "ubuntu@22.04:riscv64"
  | "ubuntu@22.04:s390x"
  | "ubuntu@24.04:amd64"
  | "ubuntu@24.04:arm64"
  | "ubuntu@24.04:armhf"
  | "ubuntu@24.04:i386"
  | "ubuntu@24.04:ppc64el"
  | "ubuntu@24.04:riscv64"
  | "ubuntu@24.04:s390x"
  | "ubuntu@26.04:amd64"
  | "ubuntu@26.04:arm64"
  | "ubuntu@26.04:armhf"
  | "ubuntu@26.04:i386"
  | "ubuntu@26.04:ppc64el"
  | "ubuntu@26.04:riscv64"
  | "ubuntu@26.04:s390x"
  | "all"
  | "ubuntu@20.04:all"
  | "ubuntu@22.04:all"
  | "ubuntu@24.04:all"
  | "ubuntu@26.04:all";

/** One piece of the SDK. Its `plugin` says how it is built. */
export type Part =
  | AntPart
  | AutotoolsPart
  | BazelPart
  | CargoUsePart
  | CmakePart
  | DotnetPart
  | DumpPart
  | GoPart
  | GoUsePart
  | GradlePart
  | JlinkPart
  | MakePart
  | MavenPart
  | MavenUsePart
  | MesonPart
  | NilPart
  | NpmPart
  | NpmUsePart
  | PoetryPart
  | PythonPart
  | QmakePart
  | RubyPart
  | RustPart
  | SconsPart
  | UvPart;

/** The kinds of source that a part can pull. */
export type SourceType = "local" | "tar" | "zip" | "7z" | "git" | "deb" | "rpm" | "snap" | "file";

/** The moments at which Workshop runs one of an SDK's scripts. */
export type HookName =
  "setup-base" | "setup-project" | "save-state" | "restore-state" | "check-health";

/** The type of each `FileKind`. */
export interface FileDefinitions extends Definitions {
  workshop: Workshop;
}

/** A development environment: a base, the SDKs to install on it, and how they connect. */
export interface Workshop {
  /** What commands call the workshop. In `.workshop`, it is also the file's name. */
  name: string;
  /** The operating system image that the workshop starts from. */
  base: Base;
  /**
   * Whether it is a container or a virtual machine. A refresh cannot change this.
   *
   * Defaults to `"lxd-container"`.
   */
  runtime?: "lxd-container" | "lxd-vm";
  /** How many processors it may use. A container has no limit, and a virtual machine gets 2. */
  cpus?: number;
  /**
   * How much memory it may use, such as `8GiB`. A container has no limit, and a virtual machine
   * gets 4GiB.
   */
  memory?: string;
  /** The size of its disk, such as `20GiB`. */
  disk?: string;
  /** The SDKs to install, in order. */
  sdks?: SdkEntry[];
  /** The slots that plugs should connect to, in place of their usual ones. */
  connections?: ConnectionEntry[];
  /** Scripts to run inside the workshop, by name. */
  actions?: Actions;
}

/** An SDK to install, with what this workshop adds to it. */
export interface SdkEntry {
  /**
   * `NAME` from the Store, `project-NAME` from `.workshop/NAME`, `try-NAME` from a local build,
   * or `system` for the host.
   */
  name: string;
  /**
   * Which release to take from the Store, as `TRACK/RISK/BRANCH` or a part of it. The default is
   * `latest/stable`.
   */
  channel?: string;
  /** Plugs to add to the SDK, and binds for plugs that it has. */
  plugs?: AddedPlugs;
  /** Slots to add to the SDK. */
  slots?: AddedSlots;
}

/** Plugs to add to the SDK, and binds for plugs that it has. */
export interface AddedPlugs {
  [k: string]: AddedPlug;
}

/** Access to the host's cameras. */
export interface CameraPlug {
  interface: "camera";
}

/** Access to the host's devices of one kernel subsystem or one vendor. */
export interface CustomDevicePlug {
  interface: "custom-device";
  /** Device subsystem. */
  subsystem?: string;
  /** Only devices with this hexadecimal vendor ID, such as `"0403"`. */
  vendorid?: string;
  /** Only devices with this hexadecimal product ID. Needs `vendorid`. */
  productid?: string;
}

/** Access to the host's display server. */
export interface DesktopPlug {
  interface: "desktop";
}

/** Access to the host's GPUs. */
export interface GpuPlug {
  interface: "gpu";
}

/** A folder in the workshop that is backed by the host or by another SDK. */
export interface MountPlug {
  interface: "mount";
  /** Where the folder appears. An absolute path, in which `$SDK` is the SDK's own folder. */
  "workshop-target": string;
  /** The user who owns the folders that Workshop creates. The default depends on the target. */
  uid?: number;
  /** The group of the folders that Workshop creates. The default depends on the target. */
  gid?: number;
  /** The permissions of the folders that Workshop creates. Write it in octal, as in `0o755`. */
  mode?: number;
  /**
   * Whether the workshop is barred from writing to the folder.
   *
   * Defaults to `false`.
   */
  "read-only"?: boolean;
}

/** Access to a secret that the host holds. */
export interface SecretPlug {
  interface: "secret";
}

/** Access to the user's SSH agent. */
export interface SshAgentPlug {
  interface: "ssh-agent";
}

/** The listening end of a tunnel, through which the SDK reaches a service on the host. */
export interface TunnelPlug {
  interface: "tunnel";
  /**
   * `HOST:PORT/PROTOCOL`, with any part left out, or a Unix socket: `"8080"`, `"[::1]:53/udp"`,
   * `"$XDG_RUNTIME_DIR/app.sock"`, `"@abstract"`. The default is TCP on localhost.
   */
  endpoint?: string;
}

/** Makes one of the SDK's own plugs follow another plug, and share its connection. */
export interface BoundPlug {
  /** The plug to follow, as `SDK:NAME`. */
  bind: string;
}

/** Slots to add to the SDK. */
export interface AddedSlots {
  [k: string]: AddedSlot;
}

/** A folder in the workshop that other SDKs can mount. */
export interface MountSlot {
  interface: "mount";
  /** The folder to share. An absolute path, in which `$SDK` is the SDK's own folder. */
  "workshop-source": string;
}

/** A secret in the host's keyring. Only the system SDK can have one. */
export interface SecretSlot {
  interface: "secret";
  /**
   * The collection that holds the secret.
   *
   * Defaults to `"default"`.
   */
  collection?: string;
  /** The attributes by which to look the secret up. */
  attributes: {
    [k: string]: string;
  };
}

/** The dialled end of a tunnel, which offers one of the SDK's services to the host. */
export interface TunnelSlot {
  interface: "tunnel";
  /**
   * `HOST:PORT/PROTOCOL`, with any part left out, or a Unix socket: `"8080"`, `"[::1]:53/udp"`,
   * `"$XDG_RUNTIME_DIR/app.sock"`, `"@abstract"`. The default is TCP on localhost.
   */
  endpoint?: string;
}

/**
 * Makes this slot a candidate for the plug, and only such slots. Whether the two then connect
 * at launch depends on their interface.
 */
export interface ConnectionEntry {
  /** The plug, as `SDK:NAME`. An empty `SDK` is the host. */
  plug: string;
  /** The slot, as `SDK:NAME`. An empty `SDK` is the host. */
  slot: string;
}

/** Scripts to run inside the workshop, by name. */
export interface Actions {
  [k: string]: string;
}

/** The type of each `Kind`. */
export interface Definitions {
  "in-project": InProjectSdk;
  built: BuiltSdk;
  sketch: SketchSdk;
  sdkcraft: SdkcraftProject;
}

/** An SDK that lives in a project's `.workshop` folder and is installed without a build. */
export interface InProjectSdk {
  /**
   * The name of the project. This is used when uploading, publishing, or installing.
   *
   * The project name must consist only of lower-case ASCII letters (`a`-`z`), numerals
   * (`0`-`9`), and hyphens (`-`). It must contain at least one letter, not start or end with a
   * hyphen, and not contain two consecutive hyphens. The maximum length is 40 characters.
   *
   * Reserved: `agent`, `system`, `sketch`, `try-*` or `project-*`.
   */
  name: string;
  /** A human-readable title. */
  title?: string | null;
  /** The version of the project, enclosed in quotation marks. */
  version?: string;
  /** A short description of the project. Maximum length 78 characters. */
  summary?: string;
  /** What the SDK is for, in about a hundred words at most. */
  description?: string;
  /** The image that the SDK targets. Leave it out if the SDK works on any base. */
  base?: Base | null;
  /** The CPU architecture that the SDK is for, or `all` if it ships no compiled code. */
  architecture?: Architecture;
  /** How to reach the publisher. */
  contact?: string | string[] | null;
  /** Where to report problems. */
  issues?: string | string[] | null;
  /** The URL of the SDK's source code. */
  "source-code"?: string | null;
  /** The URL of the SDK's web page. */
  website?: string | null;
  /** The licence of what the SDK installs. */
  license?: string | null;
  /** What the SDK asks of the workshop, by plug name. */
  plugs?: Plugs;
  /** What the SDK offers to other SDKs and to the host, by slot name. */
  slots?: Slots;
  /** When SDKcraft began the build, such as `2026-04-12T08:30:00Z`. */
  "sdkcraft-started-at"?: string;
  /** Undocumented, and the same as leaving it out. */
  type?: "regular";
}

/** What the SDK asks of the workshop, by plug name. */
export interface Plugs {
  [k: string]: Plug;
}

/** What the SDK offers to other SDKs and to the host, by slot name. */
export interface Slots {
  [k: string]: Slot;
}

/** The `meta/sdk.yaml` that SDKcraft writes into a packed SDK. */
export interface BuiltSdk {
  /**
   * The name of the project. This is used when uploading, publishing, or installing.
   *
   * The project name must consist only of lower-case ASCII letters (`a`-`z`), numerals
   * (`0`-`9`), and hyphens (`-`). It must contain at least one letter, not start or end with a
   * hyphen, and not contain two consecutive hyphens. The maximum length is 40 characters.
   *
   * Reserved: `agent`, `system`, `sketch`, `try-*` or `project-*`.
   */
  name: string;
  /** A human-readable title. */
  title?: string | null;
  /** The version of the project, enclosed in quotation marks. */
  version: string;
  /** A short description of the project. Maximum length 78 characters. */
  summary: string;
  /** What the SDK is for, in about a hundred words at most. */
  description: string;
  /** The image that the SDK targets. Leave it out if the SDK works on any base. */
  base?: Base | null;
  /** The CPU architecture that the SDK is for, or `all` if it ships no compiled code. */
  architecture: Architecture;
  /** How to reach the publisher. */
  contact?: string | string[] | null;
  /** Where to report problems. */
  issues?: string | string[] | null;
  /** The URL of the SDK's source code. */
  "source-code"?: string | null;
  /** The URL of the SDK's web page. */
  website?: string | null;
  /** The licence of what the SDK installs. */
  license?: string | null;
  /** What the SDK asks of the workshop, by plug name. */
  plugs?: Plugs;
  /** What the SDK offers to other SDKs and to the host, by slot name. */
  slots?: Slots;
  /** When SDKcraft began the build, such as `2026-04-12T08:30:00Z`. */
  "sdkcraft-started-at": string;
  /** Undocumented, and the same as leaving it out. */
  type?: "regular";
}

/** The scratch SDK of one workshop, with its hooks inline. */
export interface SketchSdk {
  /** Always `sketch`. */
  name: "sketch";
  /** A human-readable title. */
  title?: string | null;
  /** The version of the project, enclosed in quotation marks. */
  version?: string;
  /** A short description of the project. Maximum length 78 characters. */
  summary?: string;
  /** What the SDK is for, in about a hundred words at most. */
  description?: string;
  /** The image that the SDK targets. Leave it out if the SDK works on any base. */
  base?: Base | null;
  /** The CPU architecture that the SDK is for, or `all` if it ships no compiled code. */
  architecture?: Architecture;
  /** How to reach the publisher. */
  contact?: string | string[] | null;
  /** Where to report problems. */
  issues?: string | string[] | null;
  /** The URL of the SDK's source code. */
  "source-code"?: string | null;
  /** The URL of the SDK's web page. */
  website?: string | null;
  /** The licence of what the SDK installs. */
  license?: string | null;
  /** What the SDK asks of the workshop, by plug name. */
  plugs?: Plugs;
  /** What the SDK offers to other SDKs and to the host, by slot name. */
  slots?: Slots;
  /** When SDKcraft began the build, such as `2026-04-12T08:30:00Z`. */
  "sdkcraft-started-at"?: string;
  /** Undocumented, and the same as leaving it out. */
  type?: "regular";
  /** The script of each hook, by hook name. */
  hooks?: Partial<Record<HookName, string>>;
}

/** The `sdkcraft.yaml` from which SDKcraft builds one SDK for each platform. */
export interface SdkcraftProject {
  /**
   * The name of the project. This is used when uploading, publishing, or installing.
   *
   * The project name must consist only of lower-case ASCII letters (`a`-`z`), numerals
   * (`0`-`9`), and hyphens (`-`). It must contain at least one letter, not start or end with a
   * hyphen, and not contain two consecutive hyphens. The maximum length is 40 characters.
   *
   * Reserved: `agent`, `system`, `sketch`, `try-*` or `project-*`.
   */
  name: string;
  /** A human-readable title. */
  title?: string | null;
  /** The version of the project, enclosed in quotation marks. */
  version?: string | null;
  /** A short description of the project. */
  summary?: string | null;
  /** The full description of the project. */
  description?: string | null;
  /** The image that the SDK targets. Leave it out if the SDK works on any base. */
  base?: Base | null;
  /** The image to build in. With no `base`, the SDK then works on any base. */
  "build-base"?: string | null;
  /** Determines which architectures the project builds and runs on. */
  platforms: Platforms;
  /** The author's contact links and email addresses. */
  contact?: string | string[] | null;
  /** The links and email addresses for submitting issues, bugs, and feature requests. */
  issues?: string | string[] | null;
  /** The links to the source code of the project. */
  "source-code"?: string | null;
  /** The URL of the SDK's web page. */
  website?: string | null;
  /** The project's license as an SPDX expression */
  license?: string | null;
  /** Selects a part to inherit metadata from. */
  "adopt-info"?: string | null;
  /**
   * The pieces that SDKcraft fetches, builds and packs, by name.
   *
   * Defaults to `{"default-part":{"plugin":"nil"}}`.
   */
  parts?: Parts;
  /** The package repositories to use for build and stage packages. */
  "package-repositories"?: PackageRepository[] | null;
  /** What the SDK asks of the workshop, by plug name. */
  plugs?: Plugs;
  /** What the SDK offers to other SDKs and to the host, by slot name. */
  slots?: Slots;
}

/** Determines which architectures the project builds and runs on. */
export interface Platforms {
  [k: string]: Platform | null;
}

/**
 * A single platform entry in the platforms dictionary.
 *
 * This model defines how a single value under the `platforms` key works for a project.
 */
export interface Platform {
  /** The architectures that can run the build, each as `ARCH` or `BASE:ARCH`. */
  "build-on": BuildHost[] | BuildHost;
  /** The one architecture that the SDK is for, as `ARCH` or `BASE:ARCH`. It may be `all`. */
  "build-for": BuildTarget[] | BuildTarget;
}

/**
 * The pieces that SDKcraft fetches, builds and packs, by name.
 *
 * Defaults to `{"default-part":{"plugin":"nil"}}`.
 */
export interface Parts {
  [k: string]: Part;
}

export interface AntPart extends PartBase {
  plugin: "ant";
  /** The URL or path of the part's sources. */
  source: string;
  "ant-build-targets"?: string[];
  "ant-build-file"?: string | null;
  "ant-properties"?: {
    [k: string]: string;
  };
}

/** The keys that every `plugin` takes. */
export interface PartBase {
  /** The URL or path of the part's sources. */
  source?: string | null;
  /** What `source` is, where its ending does not tell. */
  "source-type"?: SourceType;
  /** The digest of the download, as `ALGORITHM/DIGEST`. */
  "source-checksum"?: string;
  /** The branch to check out. */
  "source-branch"?: string;
  /** The commit to check out. */
  "source-commit"?: string;
  /** The tag to check out. */
  "source-tag"?: string;
  /** How many commits of history to fetch. */
  "source-depth"?: number;
  /** The submodules to fetch, if not all. */
  "source-submodules"?: string[] | null;
  /** The folder of the sources to build in. */
  "source-subdir"?: string;
  /** The channel, for a source that is a snap. */
  "source-channel"?: string | null;
  /** The parts to stage before this one is built. */
  after?: string[];
  /** Packages to install for the build. */
  "build-packages"?: string[];
  /** Snaps to install for the build. */
  "build-snaps"?: string[];
  /** Variables for the build, in order, one to an entry. */
  "build-environment"?: {
    [k: string]: string;
  }[];
  /** Switches that change how the part is built. */
  "build-attributes"?: string[];
  /** Whether to build with one job only. */
  "disable-parallel"?: boolean;
  /** A script to run in place of the pull step. */
  "override-pull"?: string | null;
  /** A script to run in place of the build step. */
  "override-build"?: string | null;
  /** A script to run in place of the stage step. */
  "override-stage"?: string | null;
  /** A script to run in place of the prime step. */
  "override-prime"?: string | null;
  /** Where to move built files, by their present path. */
  organize?: {
    [k: string]: string;
  };
  /** The files to stage. A leading `-` leaves one out. */
  stage?: string[];
  /** The files to pack. A leading `-` leaves one out. */
  prime?: string[];
  /** Owners and modes for the packed files. */
  permissions?: (Permission | PermissionSelector)[];
}

/** The owner and mode of some of a part's files. */
export interface Permission {
  /** A pattern for the files to change. */
  path?: string;
  /** The user ID. Needs `group`. */
  owner?: number;
  /** The group ID. Needs `owner`. */
  group?: number;
  /** The permissions as octal text, such as `"755"`. */
  mode?: string;
}

/** Each selector holds the entries that count only where it applies. */
export interface PermissionSelector extends Permission {
  [selector: `on ${string}`]: (Permission | PermissionSelector)[];
  [selector: `to ${string}`]: (Permission | PermissionSelector)[];
  [selector: `for ${string}`]: (Permission | PermissionSelector)[];
  [selector: `else${string}`]: (Permission | PermissionSelector)[];
}

export interface AutotoolsPart extends PartBase {
  plugin: "autotools";
  /** The URL or path of the part's sources. */
  source: string;
  "autotools-configure-parameters"?: string[];
  "autotools-bootstrap-parameters"?: string[];
}

export interface BazelPart extends PartBase {
  plugin: "bazel";
  /** The URL or path of the part's sources. */
  source: string;
  "bazel-targets"?: string[];
  "bazel-parameters"?: string[];
}

export interface CargoUsePart extends PartBase {
  plugin: "cargo-use";
  /** The URL or path of the part's sources. */
  source: string;
}

export interface CmakePart extends PartBase {
  plugin: "cmake";
  /** The URL or path of the part's sources. */
  source: string;
  "cmake-parameters"?: string[];
  "cmake-generator"?: string;
}

export interface DotnetPart extends PartBase {
  plugin: "dotnet";
  /** The URL or path of the part's sources. */
  source: string;
  "dotnet-build-configuration"?: string;
  "dotnet-self-contained-runtime-identifier"?: string | null;
}

export interface DumpPart extends PartBase {
  plugin: "dump";
  /** The URL or path of the part's sources. */
  source: string;
}

export interface GoPart extends PartBase {
  plugin: "go";
  /** The URL or path of the part's sources. */
  source: string;
  "go-buildtags"?: string[];
  "go-generate"?: string[];
}

export interface GoUsePart extends PartBase {
  plugin: "go-use";
  /** The URL or path of the part's sources. */
  source: string;
}

export interface GradlePart extends PartBase {
  plugin: "gradle";
  /** The URL or path of the part's sources. */
  source: string;
  "gradle-init-script"?: string;
  "gradle-parameters"?: string[];
  "gradle-task"?: string;
  "gradle-use-daemon"?: boolean;
}

export interface JlinkPart extends PartBase {
  plugin: "jlink";
  "jlink-jars"?: string[];
  "jlink-extra-modules"?: string[];
  "jlink-multi-release"?: number | string;
  "jlink-modules"?: string[];
}

export interface MakePart extends PartBase {
  plugin: "make";
  /** The URL or path of the part's sources. */
  source: string;
  "make-parameters"?: string[];
}

export interface MavenPart extends PartBase {
  plugin: "maven";
  /** The URL or path of the part's sources. */
  source: string;
  "maven-parameters"?: string[];
  "maven-use-wrapper"?: boolean;
}

export interface MavenUsePart extends PartBase {
  plugin: "maven-use";
  /** The URL or path of the part's sources. */
  source: string;
  "maven-use-parameters"?: string[];
}

export interface MesonPart extends PartBase {
  plugin: "meson";
  /** The URL or path of the part's sources. */
  source: string;
  "meson-parameters"?: string[];
}

export interface NilPart extends PartBase {
  plugin: "nil";
}

export interface NpmPart extends PartBase {
  plugin: "npm";
  /** The URL or path of the part's sources. */
  source: string;
  "npm-include-node"?: boolean;
  "npm-node-version"?: string | null;
}

export interface NpmUsePart extends PartBase {
  plugin: "npm-use";
  /** The URL or path of the part's sources. */
  source: string;
}

export interface PoetryPart extends PartBase {
  plugin: "poetry";
  /** The URL or path of the part's sources. */
  source: string;
  "poetry-with"?: string[];
  "poetry-export-extra-args"?: string[];
  "poetry-pip-extra-args"?: string[];
}

export interface PythonPart extends PartBase {
  plugin: "python";
  /** The URL or path of the part's sources. */
  source: string;
  "python-requirements"?: string[];
  "python-packages"?: string[];
}

export interface QmakePart extends PartBase {
  plugin: "qmake";
  /** The URL or path of the part's sources. */
  source: string;
  "qmake-parameters"?: string[];
  "qmake-project-file"?: string;
  "qmake-major-version"?: number;
}

export interface RubyPart extends PartBase {
  plugin: "ruby";
  /** The URL or path of the part's sources. */
  source: string;
  "ruby-gems"?: string[];
  "ruby-use-bundler"?: boolean;
  "ruby-flavor"?: string | null;
  "ruby-version"?: string | null;
  "ruby-use-jemalloc"?: boolean;
  "ruby-shared"?: boolean;
  "ruby-configure-options"?: string[];
}

export interface RustPart extends PartBase {
  plugin: "rust";
  /** The URL or path of the part's sources. */
  source: string;
  "rust-features"?: string[];
  "rust-path"?: string[];
  "rust-channel"?: string | null;
  "rust-use-global-lto"?: boolean;
  "rust-no-default-features"?: boolean;
  "rust-ignore-toolchain-file"?: boolean;
  "rust-cargo-parameters"?: string[];
  "rust-inherit-ldflags"?: boolean;
}

export interface SconsPart extends PartBase {
  plugin: "scons";
  /** The URL or path of the part's sources. */
  source: string;
  "scons-parameters"?: string[];
}

export interface UvPart extends PartBase {
  plugin: "uv";
  /** The URL or path of the part's sources. */
  source: string;
  "uv-extras"?: string[];
  "uv-groups"?: string[];
}

/** An APT repository to add for the build. Give one of `ppa`, `cloud` and `url`. */
export interface PackageRepository {
  type: "apt";
  /** A Launchpad PPA, as `OWNER/NAME`. */
  ppa?: string;
  /** An Ubuntu Cloud Archive release. */
  cloud?: string;
  /** The repository's URL. Needs `key-id`. */
  url?: string;
  /** The fingerprint of the signing key. */
  "key-id"?: string;
  /** Where to fetch the signing key. */
  "key-server"?: string;
  architectures?: string[];
  formats?: ("deb" | "deb-src")[];
  /** The exact path of a flat repository. */
  path?: string;
  suites?: string[];
  components?: string[];
  series?: string;
  pocket?: string;
  /** The APT pin priority. */
  priority?: number | ("always" | "prefer" | "defer");
}
