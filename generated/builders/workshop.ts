// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** The builder of a workshop. */
import {
  addStep,
  type AnyBuilder,
  type FactsOf,
  type OwnBuilder,
} from "../../runtime/builder/builder.js";
import type {
  Checked,
  CheckedKeys,
  Like,
  OrAnyText,
  OrUnknown,
} from "../../runtime/builder/checked.js";
import type { Except, FieldOf } from "../../runtime/builder/compile-errors.js";
import { type Draft, withStep } from "../../runtime/builder/draft.js";
import type {
  Entries,
  Entry,
  GivenKeys,
  LiteralNames,
  NamesIn,
  Repeated,
  SureKeys,
  WithoutEntry,
} from "../../runtime/builder/facts.js";
import {
  addItems,
  type BuilderItemErrors,
  changeItem,
  type DataItems,
  type Listable,
  type OtherKind,
  type Unprefixed,
} from "../../runtime/builder/lists.js";
import { type OtherSide, type OtherTag } from "../../runtime/builder/references.js";
import type {
  ActionNameErrors,
  ActionsErrors,
  BaseErrors,
  ConnectionsErrors,
  PlugReferenceErrors,
  SdkEntryErrors,
  SdkEntryNameErrors,
  SdksErrors,
  WorkshopCpusErrors,
  WorkshopErrors,
  WorkshopNameErrors,
  WorkshopRuntimeErrors,
} from "../compile-errors.js";
import { workshopSpec } from "../specs/workshop.js";
import type { Actions, Base, ConnectionEntry, SdkEntry, Workshop } from "../types.js";
import { FileBuilder } from "./shared.js";

/**
 * Builds a workshop. Each method returns a new builder and leaves this one as it was.
 *
 * `Has` is what the compiler knows of it so far, and `Names` whether any name in it is computed.
 */
export class WorkshopBuilder<
  in Has extends string = never,
  out Names = LiteralNames,
> extends FileBuilder<"workshop", Has, Names> {
  constructor(draft: Draft) {
    super("workshop", workshopSpec, draft);
  }

  /** What commands call the workshop. In `.workshop`, it is also the file's name. */
  name<const V extends string>(
    value: Checked<V, WorkshopNameErrors<V>>,
  ): WorkshopBuilder<Has, Names> {
    return addStep(this, { op: "set", key: "name", value });
  }

  /** The operating system image that the workshop starts from. */
  base<const V extends OrAnyText<Base>>(
    value: Checked<V, BaseErrors<V>>,
  ): WorkshopBuilder<Has | "base", Names> {
    return addStep(this, { op: "set", key: "base", value });
  }

  /**
   * Whether it is a container or a virtual machine. A refresh cannot change this.
   *
   * Defaults to `"lxd-container"`.
   */
  runtime<const V extends OrAnyText<"lxd-container" | "lxd-vm"> | undefined>(
    value: Checked<V, WorkshopRuntimeErrors<V>>,
  ): WorkshopBuilder<Has, Names> {
    return addStep(this, { op: "set", key: "runtime", value });
  }

  /** How many processors it may use. A container has no limit, and a virtual machine gets 2. */
  cpus<const V extends number | undefined>(
    value: Checked<V, WorkshopCpusErrors<V>>,
  ): WorkshopBuilder<Has, Names> {
    return addStep(this, { op: "set", key: "cpus", value });
  }

  /**
   * How much memory it may use, such as `8GiB`. A container has no limit, and a virtual machine
   * gets 4GiB.
   */
  memory(value: string | undefined): WorkshopBuilder<Has, Names> {
    return addStep(this, { op: "set", key: "memory", value });
  }

  /** The size of its disk, such as `20GiB`. */
  disk(value: string | undefined): WorkshopBuilder<Has, Names> {
    return addStep(this, { op: "set", key: "disk", value });
  }

  /**
   * The SDKs to install, in order.
   *
   * Adds to the entries that the builder already has. A builder of the kind `in-project` may
   * stand for one.
   */
  sdks<const V extends readonly Like<SdkEntry>[] | undefined>(
    value: CheckedKeys<
      V,
      SdksErrors<DataItems<V>> | BuilderItemErrors<V, "in-project">,
      SdkEntry[]
    >,
  ): WorkshopBuilder<Has, Names> {
    return addItems(this, "sdks", value);
  }

  /**
   * Adds one of the `sdks`.
   *
   * An SDK to install, with what this workshop adds to it.
   *
   * For `name`, a builder of the kind `in-project` brings its files along.
   */
  sdk<NameValue extends string | Listable, const V extends Like<Except<SdkEntry, "name">>>(
    name: Checked<
      NameValue,
      | SdkEntryNameErrors<NameValue>
      | OtherKind<NameValue, "in-project">
      | Repeated<Has, "sdks", Unprefixed<NameValue, "project-" | "try-">>
    >,
    attributes?: CheckedKeys<
      V,
      SdkEntryErrors<V & Record<"name", string>>,
      Except<SdkEntry, "name">
    >,
  ): WorkshopBuilder<Has | Entry<"sdks", Unprefixed<NameValue, "project-" | "try-">>, Names> {
    return changeItem(this, "append", "sdks", { name }, attributes);
  }

  /**
   * Adds to one of the `sdks`, or lists it if it is not there yet. Its mappings gain the given
   * entries, and any other key is replaced.
   *
   * For `name`, a builder of the kind `in-project` brings its files along.
   */
  extendSdk<NameValue extends string | Listable, const V extends Like<Except<SdkEntry, "name">>>(
    name: Checked<NameValue, SdkEntryNameErrors<NameValue> | OtherKind<NameValue, "in-project">>,
    attributes?: CheckedKeys<
      V,
      SdkEntryErrors<V & Record<"name", string>>,
      Except<SdkEntry, "name">
    >,
  ): WorkshopBuilder<Has | Entry<"sdks", Unprefixed<NameValue, "project-" | "try-">>, Names> {
    return changeItem(this, "extendItem", "sdks", { name }, attributes);
  }

  /** Removes one of the `sdks`. Finding none is an error at `build()`. */
  withoutSdk<
    Name extends OrAnyText<NamesIn<FactsOf<Self>, "sdks">> | AnyBuilder,
    Self extends OwnBuilder = OwnBuilder,
  >(
    this: Self,
    name: Checked<Name, never>,
  ): WorkshopBuilder<WithoutEntry<Has, "sdks", Unprefixed<Name, "project-" | "try-">>, Names> {
    return changeItem(this, "removeItems", "sdks", { name });
  }

  /**
   * The slots that plugs should connect to, in place of their usual ones.
   *
   * Adds to the entries that the builder already has.
   */
  connections<const V extends readonly Like<ConnectionEntry>[] | undefined>(
    value: CheckedKeys<V, ConnectionsErrors<V>, ConnectionEntry[]>,
  ): WorkshopBuilder<Has, Names> {
    return addStep(this, { op: "extend", key: "connections", value });
  }

  /**
   * Adds one of the `connections`.
   *
   * Makes this slot a candidate for the plug, and only such slots. Whether the two then connect
   * at launch depends on their interface.
   */
  connect<PlugValue extends string, SlotValue extends string>(
    plug: Checked<PlugValue, PlugReferenceErrors<PlugValue> | OtherSide<PlugValue, "plug">>,
    slot: Checked<
      SlotValue,
      PlugReferenceErrors<SlotValue> | OtherSide<SlotValue, "slot"> | OtherTag<PlugValue, SlotValue>
    >,
  ): WorkshopBuilder<Has, Names> {
    return changeItem(this, "append", "connections", { plug, slot });
  }

  /**
   * Removes each of the `connections` that has these values. Finding none is an error at
   * `build()`.
   */
  withoutConnection(plug: string, slot?: string): WorkshopBuilder<Has, Names> {
    return changeItem(this, "removeItems", "connections", { plug, slot });
  }

  /**
   * Scripts to run inside the workshop, by name.
   *
   * Adds to the entries that the builder already has.
   */
  actions<const V extends Readonly<Record<string, string>> | undefined>(
    value: CheckedKeys<V, ActionsErrors<V> | Repeated<Has, "actions", SureKeys<V>>, Actions>,
  ): WorkshopBuilder<Has | Entries<"actions", V>, Names> {
    return addStep(this, { op: "extend", key: "actions", value });
  }

  /**
   * Adds one of the `actions`.
   *
   * A bash script, which stops at its first failure. Extra arguments are `$1` and so on.
   */
  action<Name extends string, const V extends string>(
    name: Checked<Name, ActionNameErrors<Name> | Repeated<Has, "actions", Name>>,
    value: Checked<V, never>,
  ): WorkshopBuilder<Has | Entry<"actions", Name>, Names> {
    return addStep(this, { op: "add", key: "actions", name, value });
  }

  /** Removes one of the `actions`. A name that is not there is an error at `build()`. */
  withoutAction<
    Name extends OrAnyText<NamesIn<FactsOf<Self>, "actions">>,
    Self extends OwnBuilder = OwnBuilder,
  >(
    this: Self,
    name: Checked<Name, never>,
  ): WorkshopBuilder<WithoutEntry<Has, "actions", Name>, Names> {
    return addStep(this, { op: "remove", key: "actions", value: name });
  }
}

/**
 * Starts a workshop.
 *
 * A development environment: a base, the SDKs to install on it, and how they connect.
 */
function start<V extends string>(name: Checked<V, WorkshopNameErrors<V>>): WorkshopBuilder {
  return new WorkshopBuilder(withStep(undefined, { op: "set", key: "name", value: name }));
}

/** Starts from data, such as the value that `parse` gives. `build()` checks it. */
function from<const V extends OrUnknown<Like<Workshop>>>(
  value: CheckedKeys<V, WorkshopErrors<V>, Workshop>,
): WorkshopBuilder<GivenKeys<V, "base"> | Entries<"actions", FieldOf<V, "actions">>, LiteralNames> {
  return new WorkshopBuilder(withStep(undefined, { op: "from", value }));
}

/**
 * Starts a workshop.
 *
 * A development environment: a base, the SDKs to install on it, and how they connect.
 */
export const workshop: typeof start & { readonly from: typeof from } = Object.assign(start, {
  from,
});
