/** Reads `connections`, which makes certain slots the only candidates for a plug. */
import type { Place } from "../validation/diagnostic.js";
import { listOf, show } from "../values/text.js";
import { type Context, describeSdk, type Target, within } from "./context.js";
import { mappingsIn } from "./members.js";

export interface Pair {
  readonly plug: Target;
  readonly slot: Target;
  /** The entry of `connections`, if one lists the pair. */
  readonly listedAt?: Place;
}

/** The valid pairs, by plug. A plug whose entries are all wrong has none, and no other candidate either. */
export function readListedPairs(context: Context): Map<string, Pair[]> {
  const pairs = new Map<string, Pair[]>();
  const seen = new Set<string>();
  for (const [index, entry] of mappingsIn(context.workshop.connections).entries()) {
    const listedAt = { path: ["connections", index] };
    const ends = findEnds(context, String(entry.plug), String(entry.slot), listedAt);
    const id = context.split(String(entry.plug)).join(":");
    const own = pairs.get(id) ?? [];
    pairs.set(id, own);
    if (ends === undefined || !isValid(context, ends, listedAt)) continue;
    if (seen.size < seen.add(`${id} ${ends.slot.id}`).size) own.push({ ...ends, listedAt });
    else {
      context.report("repeated-connection", listedAt, {
        details: { value: show(id), other: show(ends.slot.id) },
      });
    }
  }
  return pairs;
}

function findEnds(
  context: Context,
  plugName: string,
  slotName: string,
  place: Place,
): Pair | undefined {
  const has = (side: "plug" | "slot", reference: string): boolean => {
    const [sdk, name] = context.split(reference);
    return context.members.get(sdk)?.[side].has(name) ?? false;
  };
  const plug = context.find("plug", plugName, within(place, "plug"));
  // Swapped ends are one mistake.
  if (plug === undefined && has("slot", plugName) && has("plug", slotName)) return undefined;
  const slot = context.find("slot", slotName, within(place, "slot"));
  return plug && slot && { plug, slot };
}

function isValid(context: Context, { plug, slot }: Pair, place: Place): boolean {
  const skipped = (["plug", "slot"] as const).find((side) => {
    const { end } = side === "plug" ? plug : slot;
    return end && !context.works(end);
  });
  if (context.binds.has(plug.id)) {
    const other = context.binds.get(plug.id)?.id ?? "the plug";
    context.report("bound-plug-connected", within(place, "plug"), {
      details: { value: show(plug.id), other },
    });
  } else if (plug.end && slot.end && plug.end.interface !== slot.end.interface) {
    const details = {
      value: show(plug.id),
      text: plug.end.interface,
      other: show(slot.id),
      cause: slot.end.interface,
    };
    context.report("interface-mismatch", place, { details, related: plug.end.place });
  } else if (skipped) {
    const { sdk, id } = skipped === "plug" ? plug : slot;
    const details = { owner: describeSdk(sdk), text: skipped, value: show(context.split(id)[1]) };
    const hint = `In a virtual machine, only ${listOf(context.format.tables.virtualMachine.interfaces, "and")} work.`;
    context.report("unknown-plug-or-slot", within(place, skipped), { details, hint });
  } else {
    return true;
  }
  return false;
}
