// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Rules that compare mount plugs with each other. */
import type { Fault } from "../shape.js";
import { show } from "../text.js";
import { isMapping, isString, type Mapping } from "../values.js";

export function findSharedTargets(plugs: Mapping): Fault[] {
  const faults: Fault[] = [];
  const owners = new Map<string, string>();
  for (const name in plugs) {
    const plug = plugs[name];
    const target = isMapping(plug) ? plug["workshop-target"] : undefined;
    if (!isString(target)) continue;
    const unbraced = target.includes("{") ? target.replace(/\$\{(\w+)\}/g, "$$$1") : target;
    const owner = owners.get(unbraced);
    if (owner === undefined) {
      owners.set(unbraced, name);
    } else {
      const details = { value: show(target), other: show(owner) };
      faults.push({ path: [name, "workshop-target"], details });
    }
  }
  return faults;
}
