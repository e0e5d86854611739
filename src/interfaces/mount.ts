/** Completes a mount plug as Workshop does. */
import { sdkVariable } from "../../generated/patterns.js";
import { mountDefaults } from "../../generated/tables.js";
import type { MountPlug } from "../../generated/types.js";

export type ResolvedMountPlug = MountPlug &
  Required<Pick<MountPlug, "uid" | "gid" | "mode" | "read-only">>;

/** A copy of a valid plug, with `$SDK` and `$$` expanded and every default filled in. */
export function resolveMountPlug(plug: MountPlug, sdkName: string): ResolvedMountPlug {
  const { sdkRoot, userFolders, user, root, readOnly } = mountDefaults;
  const target = plug["workshop-target"].replace(
    new RegExp(`\\$\\$|${sdkVariable}`, "g"),
    (found) => (found === "$$" ? "$" : `${sdkRoot}/${sdkName}`),
  );
  const owner = userFolders.some((folder) => `${target}/`.startsWith(`${folder}/`)) ? user : root;
  const uid = plug.uid ?? owner.id;
  return {
    ...plug,
    "workshop-target": target,
    uid,
    gid: plug.gid ?? owner.id,
    mode: plug.mode ?? (uid === root.id ? root.mode : user.mode),
    "read-only": plug["read-only"] ?? readOnly,
  };
}
