/** Completes a mount plug as Workshop does. */
import { expandMountPath } from "../relations/mounts.js";
import { isInteger, type Mapping } from "../values/values.js";
import type { LaunchFacts } from "./facts.js";

export interface MountAttributes {
  "workshop-target": string;
  uid: number;
  gid: number;
  mode: number;
  "read-only": boolean;
}

export function targetOf(plug: Mapping, sdk: string, { tables }: LaunchFacts): string {
  return expandMountPath(String(plug["workshop-target"]), `${tables.mountDefaults.sdkRoot}/${sdk}`);
}

export function completeMount(plug: Mapping, sdk: string, facts: LaunchFacts): MountAttributes {
  const { userFolders, user, root, readOnly } = facts.tables.mountDefaults;
  const target = targetOf(plug, sdk, facts);
  const owner = userFolders.some((folder) => `${target}/`.startsWith(`${folder}/`)) ? user : root;
  const or = (given: unknown, usual: number): number => (isInteger(given) ? given : usual);
  const uid = or(plug.uid, owner.id);
  return {
    "workshop-target": target,
    uid,
    gid: or(plug.gid, owner.id),
    mode: or(plug.mode, uid === root.id ? root.mode : user.mode),
    "read-only": Boolean(plug["read-only"] ?? readOnly),
  };
}
