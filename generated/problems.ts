// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** What the compiler says of a wrong literal. Each type is `never` for a right one. */
import type { Needs, Unset } from "./runtime/facts.js";
import type { Compare, IsPlugOrSlotName, IsSdkName, Length } from "./runtime/literals.js";
import type {
  FieldOf,
  GivenKeyProblem,
  Having,
  ItemsOf,
  KeyProblem,
  Lacking,
  LeftOut,
  Literals,
  Misnamed,
  Spelt,
  ValuesOf,
  VariantProblem,
  WithOptional,
  Without,
} from "./runtime/refusals.js";
import type {
  Architecture,
  Base,
  BuildHost,
  BuildTarget,
  BuiltSdk,
  CustomDevicePlug,
  HookName,
  InProjectSdk,
  MountPlug,
  MountSlot,
  PackageRepository,
  Part,
  Permission,
  Platform,
  Plug,
  SdkcraftProject,
  SketchSdk,
  Slot,
  SourceType,
  TunnelPlug,
  TunnelSlot,
} from "./types.js";

export type SdkNameProblem<V, L = Literals<V>> = L extends string
  ? IsSdkName<L> extends false
    ? `'${L}' is not an SDK name: use lower-case letters, digits and single inner hyphens, with at least one letter`
    : L extends "agent" | "system" | "sketch" | `try-${string}` | `project-${string}`
      ? `'${L}' is reserved: an SDK cannot be named agent, system, sketch, try-* or project-*`
      : Compare<Length<L>, 1> extends "<"
        ? `an SDK name has at least 1 characters, unlike '${L}'`
        : Compare<Length<L>, 40> extends ">"
          ? `an SDK name has at most 40 characters, unlike '${L}'`
          : never
  : never;

export type SdkBaseProblem<V, L = Literals<V>> = L extends string
  ? L extends Base
    ? never
    : `'${L}' is not a base: use ubuntu@20.04, ubuntu@22.04, ubuntu@24.04 or ubuntu@26.04`
  : never;

export type SdkArchitectureProblem<V, L = Literals<V>> = L extends string
  ? L extends Architecture
    ? never
    : `'${L}' is not an architecture: use all, amd64, arm64, armhf, i386, ppc64el, riscv64, s390x, powerpc or ppc64`
  : never;

export type PlugNameProblem<V, L = Literals<V>> = L extends string
  ? IsPlugOrSlotName<L> extends false
    ? `'${L}' is not a plug or slot name: start with a lower-case letter, then use letters, digits and single inner hyphens`
    : never
  : never;

export type PlugEntryProblem<Name, V, L = Literals<Name>> = L extends string
  ? | Misnamed<L, FieldOf<V, "interface">, "camera", `this plug must be named 'camera', not '${L}'`>
    | Misnamed<
        L,
        FieldOf<V, "interface">,
        "desktop",
        `this plug must be named 'desktop', not '${L}'`
      >
    | Misnamed<L, FieldOf<V, "interface">, "gpu", `this plug must be named 'gpu', not '${L}'`>
    | Misnamed<
        L,
        FieldOf<V, "interface">,
        "ssh-agent",
        `this plug must be named 'ssh-agent', not '${L}'`
      >
  : never;

export type CustomDevicePlugProblem<V> =
  V extends Spelt<V>
    ? | KeyProblem<V, WithOptional<CustomDevicePlug, "interface">, "the custom-device plug">
      | Having<V, "productid", Lacking<V, "vendorid", `'productid' needs 'vendorid'`>>
      | Lacking<
          V,
          "subsystem" | "vendorid",
          `the custom-device plug needs 'subsystem' or 'vendorid'`
        >
    : never;

export type MountPathProblem<V, L = Literals<V>> = L extends string
  ? L extends `/${string}` | `$SDK${string}` | `\${SDK}${string}`
    ? never
    : `'${L}' is not an absolute path: start it with / or $SDK`
  : never;

export type OwnerIdProblem<V, L = Literals<V>> = L extends number
  ? Compare<L, 0> extends "<"
    ? `'uid' must be at least 0, not ${L}`
    : Compare<L, 4294967295> extends ">" | "="
      ? `'uid' must be below 4294967295, not ${L}`
      : never
  : never;

export type MountPlugGidProblem<V, L = Literals<V>> = L extends number
  ? Compare<L, 0> extends "<"
    ? `'gid' must be at least 0, not ${L}`
    : Compare<L, 4294967295> extends ">" | "="
      ? `'gid' must be below 4294967295, not ${L}`
      : never
  : never;

export type FileModeProblem<V, L = Literals<V>> = L extends number
  ? Compare<L, 0> extends "<"
    ? `mode must be at least 0, not decimal ${L}; write permissions in octal, as in 0o755`
    : Compare<L, 511> extends ">"
      ? `mode must be at most 0o777, not decimal ${L}; write permissions in octal, as in 0o755`
      : never
  : never;

export type MountPlugProblem<V> =
  V extends Spelt<V>
    ? | KeyProblem<V, WithOptional<MountPlug, "interface">, "the mount plug">
      | MountPathProblem<FieldOf<V, "workshop-target">>
      | OwnerIdProblem<FieldOf<V, "uid">>
      | MountPlugGidProblem<FieldOf<V, "gid">>
      | FileModeProblem<FieldOf<V, "mode">>
    : never;

export type PlugProblem<V> =
  V extends Spelt<V>
    ? | VariantProblem<
          V,
          Plug,
          "interface",
          "plug",
          ": use camera, custom-device, desktop, gpu, mount, secret, ssh-agent or tunnel"
        >
      | CustomDevicePlugProblem<Extract<V, { interface: "custom-device" }>>
      | MountPlugProblem<Extract<V, { interface: "mount" }>>
    : never;

export type PlugsProblem<V> =
  V extends Spelt<V>
    ? | ValuesOf<{ [Name in keyof V]: PlugNameProblem<Name> | PlugEntryProblem<Name, V[Name]> }>
      | PlugProblem<ValuesOf<V>>
    : never;

export type TunnelPlugProblem<V> =
  V extends Spelt<V>
    ? KeyProblem<V, WithOptional<TunnelPlug, "interface">, "the tunnel plug">
    : never;

export type MountSlotProblem<V> =
  V extends Spelt<V>
    ? | KeyProblem<V, WithOptional<MountSlot, "interface">, "the mount slot">
      | MountPathProblem<FieldOf<V, "workshop-source">>
    : never;

export type SlotProblem<V> =
  V extends Spelt<V>
    ? | VariantProblem<V, Slot, "interface", "slot", ": use mount or tunnel">
      | MountSlotProblem<Extract<V, { interface: "mount" }>>
    : never;

export type SlotsProblem<V> =
  V extends Spelt<V>
    ? ValuesOf<{ [Name in keyof V]: PlugNameProblem<Name> }> | SlotProblem<ValuesOf<V>>
    : never;

export type TunnelSlotProblem<V> =
  V extends Spelt<V>
    ? KeyProblem<V, WithOptional<TunnelSlot, "interface">, "the tunnel slot">
    : never;

export type SdkTypeProblem<V, L = Literals<V>> = L extends string
  ? L extends "regular"
    ? never
    : `'type' must be regular, not '${L}'`
  : never;

export type SketchSdkNameProblem<V, L = Literals<V>> = L extends string
  ? L extends "sketch"
    ? never
    : `'name' must be sketch, not '${L}'`
  : never;

export type SketchSdkHooksNameProblem<V, L = Literals<V>> = L extends string
  ? L extends HookName
    ? never
    : `'${L}' is not a hook: use setup-base, setup-project, save-state, restore-state or check-health`
  : never;

export type SketchSdkHooksProblem<V> =
  V extends Spelt<V> ? ValuesOf<{ [Name in keyof V]: SketchSdkHooksNameProblem<Name> }> : never;

export type SdkcraftBuildBaseProblem<V, L = Literals<V>> = L extends string
  ? L extends
      | "ubuntu@16.04"
      | "ubuntu@18.04"
      | "ubuntu@20.04"
      | "ubuntu@22.04"
      | "ubuntu@24.04"
      | "ubuntu@25.04"
      | "ubuntu@25.10"
      | "centos@7"
      | "almalinux@9"
      | "ubuntu@26.04"
      | "ubuntu@devel"
      | "devel"
      | `centos@7.${string}`
      | `almalinux@9.${string}`
    ? never
    : `'${L}' is not a base that SDKcraft has a build image for, such as ubuntu@24.04`
  : never;

export type PlatformEntryProblem<Name, V, L = Literals<Name>> = L extends string
  ? LeftOut<
      V,
      L extends BuildHost
        ? never
        : `the platform '${L}' needs build-on and build-for, or a label such as amd64 or ubuntu@24.04:arm64`
    >
  : never;

export type PlatformBuildOnListItemProblem<V, L = Literals<V>> = L extends string
  ? L extends BuildHost
    ? never
    : `cannot build on '${L}': use amd64, arm64, armhf, i386, ppc64el, riscv64 or s390x, alone or after a base, as in ubuntu@24.04:amd64`
  : never;

export type PlatformBuildForListItemProblem<V, L = Literals<V>> = L extends string
  ? L extends BuildTarget
    ? never
    : `cannot build for '${L}': use all, amd64, arm64, armhf, i386, ppc64el, riscv64 or s390x, alone or after a base, as in ubuntu@24.04:amd64`
  : never;

export type PlatformProblem<V> =
  V extends Spelt<V>
    ? | KeyProblem<V, Platform, "a platform">
      | PlatformBuildOnListItemProblem<ItemsOf<FieldOf<V, "build-on">>>
      | PlatformBuildOnListItemProblem<FieldOf<V, "build-on">>
      | PlatformBuildForListItemProblem<ItemsOf<FieldOf<V, "build-for">>>
      | PlatformBuildForListItemProblem<FieldOf<V, "build-for">>
    : never;

export type PlatformsProblem<V> =
  V extends Spelt<V>
    ? | ValuesOf<{ [Name in keyof V]: PlatformEntryProblem<Name, V[Name]> }>
      | PlatformProblem<ValuesOf<V>>
    : never;

export type PartBaseSourceTypeProblem<V, L = Literals<V>> = L extends string
  ? L extends SourceType
    ? never
    : `'${L}' is not a source type: use local, tar, zip, 7z, git, deb, rpm, snap or file`
  : never;

export type PermissionProblem<V> =
  V extends Spelt<V> ? KeyProblem<V, Permission, "a permission"> : never;

export type PartProblem<V> =
  V extends Spelt<V>
    ? | Having<V, "stage-packages", `a part of an SDK cannot have 'stage-packages'`>
      | Having<V, "stage-snaps", `a part of an SDK cannot have 'stage-snaps'`>
      | VariantProblem<Without<V, "stage-packages" | "stage-snaps">, Part, "plugin", "part", "">
      | PartBaseSourceTypeProblem<FieldOf<V, "source-type">>
      | PermissionProblem<ItemsOf<FieldOf<V, "permissions">>>
    : never;

export type PartsProblem<V> = V extends Spelt<V> ? PartProblem<ValuesOf<V>> : never;

export type PackageRepositoryTypeProblem<V, L = Literals<V>> = L extends string
  ? L extends "apt"
    ? never
    : `'type' must be apt, not '${L}'`
  : never;

export type PackageRepositoryFormatsItemProblem<V, L = Literals<V>> = L extends string
  ? L extends "deb" | "deb-src"
    ? never
    : `'formats' must be deb or deb-src, not '${L}'`
  : never;

export type PackageRepositoryPriorityStringProblem<V, L = Literals<V>> = L extends string
  ? L extends "always" | "prefer" | "defer"
    ? never
    : `'priority' must be always, prefer or defer, not '${L}'`
  : never;

export type PackageRepositoryProblem<V> =
  V extends Spelt<V>
    ? | KeyProblem<V, PackageRepository, "a package repository">
      | PackageRepositoryTypeProblem<FieldOf<V, "type">>
      | PackageRepositoryFormatsItemProblem<ItemsOf<FieldOf<V, "formats">>>
      | PackageRepositoryPriorityStringProblem<FieldOf<V, "priority">>
    : never;

export type InProjectSdkProblem<V> =
  V extends Spelt<V>
    ? | Having<
          V,
          "hooks",
          `only a sketch has 'hooks' inline; other SDKs keep each hook in a file under hooks/`
        >
      | Having<V, "build-base", `'build-base' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<V, "platforms", `'platforms' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<V, "parts", `'parts' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<V, "adopt-info", `'adopt-info' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<
          V,
          "package-repositories",
          `'package-repositories' is a build-time key, which belongs in sdkcraft.yaml`
        >
      | GivenKeyProblem<
          Without<
            V,
            "hooks" | "build-base" | "platforms" | "parts" | "adopt-info" | "package-repositories"
          >,
          Partial<InProjectSdk>,
          "an in-project SDK"
        >
      | SdkNameProblem<FieldOf<V, "name">>
      | SdkBaseProblem<FieldOf<V, "base">>
      | SdkArchitectureProblem<FieldOf<V, "architecture">>
      | PlugsProblem<FieldOf<V, "plugs">>
      | SlotsProblem<FieldOf<V, "slots">>
      | SdkTypeProblem<FieldOf<V, "type">>
    : never;

export type BuiltSdkProblem<V> =
  V extends Spelt<V>
    ? | Having<
          V,
          "hooks",
          `only a sketch has 'hooks' inline; other SDKs keep each hook in a file under hooks/`
        >
      | GivenKeyProblem<Without<V, "hooks">, Partial<BuiltSdk>, "a built SDK", keyof BuiltSdk>
      | SdkNameProblem<FieldOf<V, "name">>
      | SdkBaseProblem<FieldOf<V, "base">>
      | SdkArchitectureProblem<FieldOf<V, "architecture">>
      | PlugsProblem<FieldOf<V, "plugs">>
      | SlotsProblem<FieldOf<V, "slots">>
      | SdkTypeProblem<FieldOf<V, "type">>
    : never;

export type SketchSdkProblem<V> =
  V extends Spelt<V>
    ? | Having<V, "build-base", `'build-base' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<V, "platforms", `'platforms' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<V, "parts", `'parts' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<V, "adopt-info", `'adopt-info' is a build-time key, which belongs in sdkcraft.yaml`>
      | Having<
          V,
          "package-repositories",
          `'package-repositories' is a build-time key, which belongs in sdkcraft.yaml`
        >
      | GivenKeyProblem<
          Without<V, "build-base" | "platforms" | "parts" | "adopt-info" | "package-repositories">,
          Partial<SketchSdk>,
          "a sketch SDK"
        >
      | SketchSdkNameProblem<FieldOf<V, "name">>
      | SdkBaseProblem<FieldOf<V, "base">>
      | SdkArchitectureProblem<FieldOf<V, "architecture">>
      | PlugsProblem<FieldOf<V, "plugs">>
      | SlotsProblem<FieldOf<V, "slots">>
      | SdkTypeProblem<FieldOf<V, "type">>
      | SketchSdkHooksProblem<FieldOf<V, "hooks">>
    : never;

export type SdkcraftProjectProblem<V> =
  V extends Spelt<V>
    ? | Having<
          V,
          "hooks",
          `only a sketch has 'hooks' inline; other SDKs keep each hook in a file under hooks/`
        >
      | GivenKeyProblem<Without<V, "hooks">, Partial<SdkcraftProject>, "an SDKcraft project">
      | SdkNameProblem<FieldOf<V, "name">>
      | SdkBaseProblem<FieldOf<V, "base">>
      | SdkcraftBuildBaseProblem<FieldOf<V, "build-base">>
      | PlatformsProblem<FieldOf<V, "platforms">>
      | PartsProblem<FieldOf<V, "parts">>
      | PackageRepositoryProblem<ItemsOf<FieldOf<V, "package-repositories">>>
      | PlugsProblem<FieldOf<V, "plugs">>
      | SlotsProblem<FieldOf<V, "slots">>
    : never;

export type HookProblem<V> = SketchSdkHooksNameProblem<V>;

/** What each kind's builder still needs, given the facts that it has. */
export interface Unfinished<Has> {
  "in-project": never;
  built: Needs<
    "a built SDK",
    `${Unset<Has, "version", "'version'">}${Unset<Has, "summary", "'summary'">}${Unset<Has, "description", "'description'">}${Unset<Has, "architecture", "'architecture'">}${Unset<Has, "sdkcraft-started-at", "'sdkcraft-started-at'">}`
  >;
  sketch: never;
  sdkcraft: Needs<
    "an SDKcraft project",
    `${Unset<Has, "platforms", "'platforms'">}${Unset<Has, "version" | "adopt-info", "'version' or 'adopt-info'">}${Unset<Has, "summary" | "adopt-info", "'summary' or 'adopt-info'">}${Unset<Has, "description" | "adopt-info", "'description' or 'adopt-info'">}`
  >;
}
