// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** The methods that are the same for every kind. */
import type {
  CustomDevicePlugProblem,
  MountPlugProblem,
  MountSlotProblem,
  PlugEntryProblem,
  PlugNameProblem,
  PlugProblem,
  PlugsProblem,
  SdkBaseProblem,
  SlotProblem,
  SlotsProblem,
  TunnelPlugProblem,
  TunnelSlotProblem,
} from "../problems.js";
import { type AnyBuilder, Builder, type FactsOf, proceed, withTag } from "../runtime/builder.js";
import type { Entries, Entry, Repeated } from "../runtime/facts.js";
import type {
  Checked,
  CheckedVariant,
  KeysOf,
  Like,
  OrAnyText,
  Unless,
} from "../runtime/refusals.js";
import type {
  Base,
  CustomDevicePlug,
  Kind,
  MountPlug,
  MountSlot,
  Plug,
  Slot,
  TunnelPlug,
  TunnelSlot,
} from "../types.js";
import type { BuiltSdkBuilder } from "./built.js";
import type { InProjectSdkBuilder } from "./in-project.js";
import type { SdkcraftProjectBuilder } from "./sdkcraft.js";
import type { SketchSdkBuilder } from "./sketch.js";

/** The builder of each kind. */
export interface Builders<Has extends string = never> {
  "in-project": InProjectSdkBuilder<Has>;
  built: BuiltSdkBuilder<Has>;
  sketch: SketchSdkBuilder<Has>;
  sdkcraft: SdkcraftProjectBuilder<Has>;
}

export abstract class SharedBuilder<K extends Kind, in Has extends string> extends Builder<K, Has> {
  /** A human-readable title. */
  title(value: string | null | undefined): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "title", value });
  }

  /** The image that the SDK targets. Leave it out if the SDK works on any base. */
  base<const V extends OrAnyText<Base> | null | undefined>(
    value: Checked<V, SdkBaseProblem<V>>,
  ): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "base", value });
  }

  /** How to reach the publisher. */
  contact(value: string | readonly string[] | null | undefined): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "contact", value });
  }

  /** Where to report problems. */
  issues(value: string | readonly string[] | null | undefined): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "issues", value });
  }

  /** The URL of the SDK's source code. */
  sourceCode(value: string | null | undefined): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "source-code", value });
  }

  /** The URL of the SDK's web page. */
  website(value: string | null | undefined): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "website", value });
  }

  /** The licence of what the SDK installs. */
  license(value: string | null | undefined): Builders<Has>[K] {
    return proceed(this, { op: "set", key: "license", value });
  }

  /**
   * What the SDK asks of the workshop, by plug name.
   *
   * Adds to the entries that the builder already has.
   */
  plugs<const V extends Like<Record<string, Like<Plug>>> | undefined>(
    value: Checked<V, PlugsProblem<V> | Repeated<Has, "plugs", KeysOf<V>>>,
  ): Builders<Has | Entries<"plugs", KeysOf<V>>>[K] {
    return proceed(this, { op: "extend", key: "plugs", value });
  }

  /**
   * Adds one of the `plugs`.
   *
   * A request for a resource. Its `interface` says which.
   */
  plug<Name extends string, const V extends Like<Plug>>(
    name: Checked<
      Name,
      PlugNameProblem<Name> | PlugEntryProblem<Name, V> | Repeated<Has, "plugs", Name>
    >,
    value: CheckedVariant<V, PlugProblem<V>>,
  ): Builders<Has | Entry<"plugs", Name>>[K] {
    return proceed(this, { op: "add", key: "plugs", name, value });
  }

  /** Access to the host's cameras. */
  cameraPlug<Self extends AnyBuilder<K>>(
    this: Self & Unless<Repeated<FactsOf<Self>, "plugs", "camera">>,
  ): Builders<Has | "plugs.camera">[K] {
    return proceed(this, {
      op: "add",
      key: "plugs",
      name: "camera",
      value: { interface: "camera" },
    });
  }

  /** Access to the host's devices of one kernel subsystem or one vendor. */
  customDevicePlug<Name extends string, const V extends Like<Omit<CustomDevicePlug, "interface">>>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "plugs", Name>>,
    attributes: Checked<V, CustomDevicePlugProblem<V>>,
  ): Builders<Has | Entry<"plugs", Name>>[K] {
    return proceed(this, {
      op: "add",
      key: "plugs",
      name,
      value: withTag(attributes, { interface: "custom-device" }),
    });
  }

  /** Access to the host's display server. */
  desktopPlug<Self extends AnyBuilder<K>>(
    this: Self & Unless<Repeated<FactsOf<Self>, "plugs", "desktop">>,
  ): Builders<Has | "plugs.desktop">[K] {
    return proceed(this, {
      op: "add",
      key: "plugs",
      name: "desktop",
      value: { interface: "desktop" },
    });
  }

  /** Access to the host's GPUs. */
  gpuPlug<Self extends AnyBuilder<K>>(
    this: Self & Unless<Repeated<FactsOf<Self>, "plugs", "gpu">>,
  ): Builders<Has | "plugs.gpu">[K] {
    return proceed(this, { op: "add", key: "plugs", name: "gpu", value: { interface: "gpu" } });
  }

  /** A folder in the workshop that is backed by the host or by another SDK. */
  mountPlug<Name extends string, const V extends Like<Omit<MountPlug, "interface">>>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "plugs", Name>>,
    attributes: Checked<V, MountPlugProblem<V>>,
  ): Builders<Has | Entry<"plugs", Name>>[K] {
    return proceed(this, {
      op: "add",
      key: "plugs",
      name,
      value: withTag(attributes, { interface: "mount" }),
    });
  }

  /** Access to a secret that the host holds. */
  secretPlug<Name extends string>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "plugs", Name>>,
  ): Builders<Has | Entry<"plugs", Name>>[K] {
    return proceed(this, { op: "add", key: "plugs", name, value: { interface: "secret" } });
  }

  /** Access to the user's SSH agent. */
  sshAgentPlug<Self extends AnyBuilder<K>>(
    this: Self & Unless<Repeated<FactsOf<Self>, "plugs", "ssh-agent">>,
  ): Builders<Has | "plugs.ssh-agent">[K] {
    return proceed(this, {
      op: "add",
      key: "plugs",
      name: "ssh-agent",
      value: { interface: "ssh-agent" },
    });
  }

  /** The listening end of a tunnel, through which the SDK reaches a service on the host. */
  tunnelPlug<Name extends string, const V extends Like<Omit<TunnelPlug, "interface">>>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "plugs", Name>>,
    attributes?: Checked<V, TunnelPlugProblem<V>>,
  ): Builders<Has | Entry<"plugs", Name>>[K] {
    return proceed(this, {
      op: "add",
      key: "plugs",
      name,
      value: withTag(attributes, { interface: "tunnel" }),
    });
  }

  /**
   * What the SDK offers to other SDKs and to the host, by slot name.
   *
   * Adds to the entries that the builder already has.
   */
  slots<const V extends Like<Record<string, Like<Slot>>> | undefined>(
    value: Checked<V, SlotsProblem<V> | Repeated<Has, "slots", KeysOf<V>>>,
  ): Builders<Has | Entries<"slots", KeysOf<V>>>[K] {
    return proceed(this, { op: "extend", key: "slots", value });
  }

  /**
   * Adds one of the `slots`.
   *
   * An offer of a resource. Its `interface` says which.
   */
  slot<Name extends string, const V extends Like<Slot>>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "slots", Name>>,
    value: CheckedVariant<V, SlotProblem<V>>,
  ): Builders<Has | Entry<"slots", Name>>[K] {
    return proceed(this, { op: "add", key: "slots", name, value });
  }

  /** A folder in the workshop that other SDKs can mount. */
  mountSlot<Name extends string, const V extends Like<Omit<MountSlot, "interface">>>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "slots", Name>>,
    attributes: Checked<V, MountSlotProblem<V>>,
  ): Builders<Has | Entry<"slots", Name>>[K] {
    return proceed(this, {
      op: "add",
      key: "slots",
      name,
      value: withTag(attributes, { interface: "mount" }),
    });
  }

  /** The dialled end of a tunnel, which offers one of the SDK's services to the host. */
  tunnelSlot<Name extends string, const V extends Like<Omit<TunnelSlot, "interface">>>(
    name: Checked<Name, PlugNameProblem<Name> | Repeated<Has, "slots", Name>>,
    attributes?: Checked<V, TunnelSlotProblem<V>>,
  ): Builders<Has | Entry<"slots", Name>>[K] {
    return proceed(this, {
      op: "add",
      key: "slots",
      name,
      value: withTag(attributes, { interface: "tunnel" }),
    });
  }
}
