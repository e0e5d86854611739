/** Decides what each plug connects to. */
import { listOf, show } from "../values/text.js";
import { own } from "../values/values.js";
import { type LaunchState, type End, placeOf, type Referent } from "./state.js";
import { HostTunnels } from "./host-tunnels.js";
import { type Pair, readListedPairs } from "./listed-pairs.js";
import { whyPlugIsManual } from "./tunnel.js";

export interface Connection {
  /** `SDK:NAME`, with `system` spelt out. */
  plug: string;
  slot: string | null;
  /** `"unknown"` where both ends are in SDKs whose definitions are not known. */
  interface: string;
  /** `manual` needs `workshop connect`. `unknown` depends on an SDK whose definition is not known. */
  status: "connected" | "manual" | "unconnected" | "unknown";
  /** Set for every status but `connected`. */
  reason?: string;
  /** For a tunnel, where the plug listens and what the slot dials, as far as that is known. */
  addresses?: { plug?: string; slot?: string };
}

type Verdict = Pick<Connection, "status" | "reason">;

const CONNECTED: Verdict = { status: "connected" };

function targetOf(end: End): Referent {
  return { sdk: end.sdk, id: end.id, end };
}

function notKnown(sdk: string): Verdict {
  return { status: "unknown", reason: `the definition of ${sdk} is not known` };
}

export class Connector {
  readonly #listed: Map<string, Pair[]>;
  readonly #tunnels: HostTunnels;
  /** The slots outside the system SDK, by name. */
  readonly #namesakes = new Map<string, End[]>();
  readonly #hasUnknownSdks: boolean;

  constructor(readonly launch: LaunchState) {
    this.#listed = readListedPairs(launch);
    this.#hasUnknownSdks = [...launch.installed.values()].some(({ isKnown }) => !isKnown);
    this.#tunnels = new HostTunnels(launch, this.#hasUnknownSdks);
    for (const slot of launch.ends("slot")) {
      if (slot.sdk === launch.system) continue;
      const others = this.#namesakes.get(slot.name);
      if (others) others.push(slot);
      else this.#namesakes.set(slot.name, [slot]);
    }
  }

  connectAll(): Connection[] {
    const { launch } = this;
    const byPlug = new Map<string, Connection[]>();
    for (const end of launch.ends("plug")) {
      byPlug.set(end.id, launch.binds.has(end.id) ? [] : this.#connect(targetOf(end)));
    }
    for (const [id, [pair]] of this.#listed) {
      if (pair && !byPlug.has(id)) byPlug.set(id, this.#connect(pair.plug));
    }
    for (const [id, followed] of launch.binds) {
      if (followed) byPlug.set(id, this.#follow(id, followed, byPlug));
    }
    this.#tunnels.finish();
    return [...byPlug.values()].flat();
  }

  #follow(id: string, followed: Referent, byPlug: ReadonlyMap<string, Connection[]>): Connection[] {
    const [sdk, name] = this.launch.split(id);
    const end = this.launch.installed.get(sdk)?.plug.get(name);
    const unknown = {
      plug: id,
      slot: null,
      interface: end?.interface ?? "unknown",
      ...notKnown(followed.sdk),
    };
    return (
      byPlug.get(followed.id)?.map((row) => ({ ...row, plug: id, ...(!end && notKnown(sdk)) })) ?? [
        unknown,
      ]
    );
  }

  #connect(plug: Referent): Connection[] {
    const { end } = plug;
    if (end && !this.launch.works(end)) {
      return [
        {
          plug: plug.id,
          slot: null,
          interface: end.interface,
          status: "unconnected",
          reason: "a virtual machine skips this interface",
        },
      ];
    }
    const listed = this.#listed.get(plug.id);
    const pairs =
      listed ?? (end ? this.#candidates(end) : []).map((slot) => ({ plug, slot: targetOf(slot) }));
    if (end?.interface === "tunnel" && end.sdk === this.launch.system) {
      this.#tunnels.listen(end, !listed && pairs.length === 0);
    }
    if (pairs.length === 0) return end ? [this.#unpaired(end)] : [];
    const rows = pairs.map((pair) => this.#connectPair(pair));
    this.#checkRivals(plug, pairs, rows);
    return rows;
  }

  /** For a plug that `connections` does not name. */
  #candidates(plug: End): End[] {
    const { launch } = this;
    const suits = (slot: End | undefined): slot is End => slot?.interface === plug.interface;
    if (plug.sdk === launch.system) return (this.#namesakes.get(plug.name) ?? []).filter(suits);
    const hostSlots = launch.installed.get(launch.system)?.slot;
    return [hostSlots?.get(plug.interface), hostSlots?.get(plug.name)].filter(suits).slice(0, 1);
  }

  #unpaired(plug: End): Connection {
    const { launch } = this;
    const row = {
      plug: plug.id,
      slot: null,
      interface: plug.interface,
      ...this.#tunnels.addressesOf(plug, undefined),
    };
    if (plug.sdk === launch.system) {
      return this.#hasUnknownSdks
        ? { ...row, status: "unknown", reason: `no known SDK has a slot named ${plug.name}` }
        : { ...row, status: "unconnected", reason: `no SDK has a slot named ${plug.name}` };
    }
    return this.#tunnels.hostOffers(plug.interface)
      ? {
          ...row,
          status: "manual",
          reason: "it connects only to the host's slot that workshop connect names",
        }
      : { ...row, status: "unconnected", reason: `the host has no ${plug.interface} slot` };
  }

  #connectPair(pair: Pair): Connection {
    const { plug, slot, listedAt } = pair;
    const name = (plug.end ?? slot.end)?.interface;
    const verdict = this.#verdictOn(pair, name);
    if (listedAt && (verdict.status === "manual" || verdict.status === "unconnected")) {
      const workshop = String(this.launch.workshop.name);
      const details = { value: show(plug.id), other: show(slot.id), cause: verdict.reason };
      const hint =
        verdict.status === "manual"
          ? `After the launch, run: workshop connect ${workshop}/${plug.id} ${workshop}/${slot.id}`
          : "Not even workshop connect can join them.";
      this.launch.report("manual-connection", listedAt, { details, hint });
    }
    if (name === "tunnel" && verdict === CONNECTED && plug.end && slot.end) {
      this.#tunnels.connect(plug.end, slot.end);
    }
    return {
      plug: plug.id,
      slot: slot.id,
      interface: name ?? "unknown",
      ...verdict,
      ...this.#tunnels.addressesOf(plug.end, slot.end),
    };
  }

  #verdictOn({ plug, slot }: Pair, name: string | undefined): Verdict {
    const { launch } = this;
    const { facts, system } = launch;
    const rule = own(facts.tables.autoConnection, name);
    if (name !== undefined && rule === undefined) {
      return { status: "manual", reason: `the ${name} interface never connects by itself` };
    }
    if (rule === "namesake") {
      if ((plug.sdk === system) === (slot.sdk === system)) {
        return {
          status: "unconnected",
          reason: "exactly one side of a tunnel must be the system SDK",
        };
      }
      const reason = whyPlugIsManual(plug.sdk, plug.end && launch.endpointOf(plug.end), facts);
      if (reason !== undefined) return { status: "manual", reason };
    }
    return plug.end && slot.end ? CONNECTED : notKnown(plug.end ? slot.sdk : plug.sdk);
  }

  /** Two slots that are listed for one plug are rivals even where it is not known what they are. */
  #checkRivals(plug: Referent, pairs: readonly Pair[], rows: readonly Connection[]): void {
    if (rows.length < 2) return;
    const rivals = pairs.filter((_, index) =>
      ["connected", "unknown"].includes(rows[index]?.status ?? ""),
    );
    const [, second] = rivals;
    const place = second?.listedAt ?? (plug.end && placeOf(plug.end));
    if (second === undefined || place === undefined) return;
    const other = listOf(
      rivals.slice(0, MOST_NAMED).map(({ slot }) => show(slot.id)),
      "and",
    );
    this.launch.report("several-slots", place, {
      details: { value: show(plug.id), other },
      atKey: !second.listedAt,
      related: second.slot.end?.place.sdk === undefined ? undefined : second.slot.end.place,
    });
  }
}

const MOST_NAMED = 4;
