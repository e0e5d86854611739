/** Checks binds, and then that no two plugs left unbound mount at one place. */
import { listOf, show } from "../values/text.js";
import { isString, type Mapping } from "../values/values.js";
import { type Context, type End, placeOf, type Target, within } from "./context.js";
import { addressOf, spellEndpoint } from "./endpoint.js";
import type { Bind } from "./members.js";
import { completeMount, targetOf } from "./mount.js";

export function checkBinds(context: Context, binds: readonly Bind[]): void {
  for (const { member, name } of binds) context.binds.set(`${member.name}:${name}`, undefined);
  for (const bind of binds) {
    context.binds.set(`${bind.member.name}:${bind.name}`, checkBind(context, bind));
  }
}

function checkBind(context: Context, { member, name, target, place }: Bind): Target | undefined {
  const id = `${member.name}:${name}`;
  const details = { owner: show(id), value: show(target) };
  const at = within(place, "bind");
  const cause = whyInvalid(context, id, context.split(target).join(":"));
  if (cause !== undefined) {
    context.report("invalid-bind", at, { details: { ...details, cause } });
    return undefined;
  }
  const plug = member.plug.get(name);
  if (plug === undefined && member.isKnown) {
    context.reportMissing(member, "plug", name, place, true);
  }
  const followed = context.find("plug", target, at);
  const keys = plug && followed?.end ? differences(context, plug, followed.end) : [];
  if (keys.length > 0) {
    context.report("bind-mismatch", at, {
      details: { ...details, cause: listOf(keys, "and") },
      related: plug?.place,
    });
  }
  return followed;
}

function whyInvalid({ system, binds }: Context, id: string, target: string): string | undefined {
  if ([id, target].some((each) => each.startsWith(`${system}:`))) {
    return "the system SDK takes no part in binds";
  }
  if (target === id) return "that is the plug itself";
  return binds.has(target) ? "that plug is bound too" : undefined;
}

function differences(context: Context, one: End, other: End): string[] {
  if (one.interface !== other.interface) return ["interface"];
  const [left, right] = [normalised(context, one), normalised(context, other)];
  return Object.keys({ ...left, ...right }).filter((key) => left[key] !== right[key]);
}

/** The attributes as Workshop stores them. */
function normalised(context: Context, end: End): Mapping {
  if (end.interface === "mount") {
    return { ...completeMount(end.attributes, end.sdk, context.format) };
  }
  if (end.interface === "tunnel") {
    const endpoint = context.endpointOf(end);
    const resolved =
      endpoint.protocol === "unix"
        ? endpoint
        : { ...endpoint, host: addressOf(endpoint, context.format) };
    return { endpoint: spellEndpoint(resolved) };
  }
  const asNumber = (id: unknown): unknown => (isString(id) ? parseInt(id, 16) : id);
  const { vendorid, productid } = end.attributes;
  return { ...end.attributes, vendorid: asNumber(vendorid), productid: asNumber(productid) };
}

export function checkMountTargets(context: Context): void {
  const owners = new Map<string, End>();
  for (const plug of context.ends("plug")) {
    if (plug.interface !== "mount" || context.binds.has(plug.id)) continue;
    const target = targetOf(plug.attributes, plug.sdk, context.format);
    const earlier = owners.get(target);
    if (earlier === undefined) {
      owners.set(target, plug);
      continue;
    }
    // The user can change only what they wrote.
    const [blamed, other] = plug.entry && !earlier.entry ? [earlier, plug] : [plug, earlier];
    context.report("mount-target-clash", placeOf(blamed, "workshop-target"), {
      details: { owner: show(blamed.id), other: show(other.id), value: show(target) },
      related: within(other.place, "workshop-target"),
    });
  }
}
