/** Completes a mount plug as Workshop does. */
import { launchFacts } from "../../generated/launch.js";
import type { MountPlug } from "../../generated/types.js";
import { completeMount } from "../../runtime/launch/mount.js";

export type ResolvedMountPlug = MountPlug &
  Required<Pick<MountPlug, "uid" | "gid" | "mode" | "read-only">>;

/** A copy of a valid plug, with `$SDK` and `$$` expanded and every default filled in. */
export function resolveMountPlug(plug: MountPlug, sdkName: string): ResolvedMountPlug {
  return { ...plug, ...completeMount({ ...plug }, sdkName, launchFacts) };
}
