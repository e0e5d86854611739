/** Rules that compare mount plugs with each other. */
import type { Violation } from "../validation/shape.js";
import { show } from "../values/text.js";
import { isMapping, isString, type Mapping } from "../values/values.js";

export function findSharedTargets(plugs: Mapping): Violation[] {
  const violations: Violation[] = [];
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
      violations.push({ path: [name, "workshop-target"], details });
    }
  }
  return violations;
}
