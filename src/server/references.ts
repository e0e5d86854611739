/** What the names in a workshop refer to, even while the file is half typed. */
import { resolve } from "node:path";
import { launchFacts } from "../../generated/launch.js";
import { projectPrefix } from "../../generated/tables.js";
import { installSdks, mappingsIn } from "../../runtime/launch/install.js";
import { type End, LaunchState } from "../../runtime/launch/state.js";
import type { Side } from "../../runtime/launch/tunnel.js";
import type { Shape } from "../../runtime/validation/shape.js";
import { isMapping, type Mapping, valueAt } from "../../runtime/values/values.js";
import type { Check } from "../project/check.js";
import type { Source } from "../project/source.js";
import { entriesOf } from "../project/workshop.js";

export class References {
  readonly #launch: LaunchState;
  readonly #sdks = new Map<string, Source>();
  /** The project's own SDKs, by the name under which a workshop lists them. */
  readonly ownSdks = new Map<string, Source>();

  constructor(
    check: Check,
    readonly workshop: Source,
    data: unknown,
  ) {
    const root = workshop.location?.root;
    for (const source of check.sources.values()) {
      const { location } = source;
      if (
        location?.kind !== "in-project" ||
        root === undefined ||
        resolve(location.root) !== resolve(root)
      ) {
        continue;
      }
      this.ownSdks.set(projectPrefix + (location.name ?? ""), source);
    }
    const definitions = entriesOf(data).flatMap(({ listed, name }) => {
      const source = this.ownSdks.get(listed) ?? check.given.find(listed, root)?.source;
      const definition = source?.document.data?.value;
      if (!source || !isMapping(definition)) return [];
      this.#sdks.set(name, source);
      return [[name, definition] as const];
    });
    const sdks = mappingsIn(valueAt(data, ["sdks"])).map((entry) => ({
      ...entry,
      plugs: expanded(entry.plugs),
      slots: expanded(entry.slots),
    }));
    this.#launch = new LaunchState({ sdks }, launchFacts);
    installSdks(this.#launch, Object.fromEntries(definitions));
  }

  ends(side: Side): End[] {
    return this.#launch.ends(side);
  }

  find(side: Side, reference: string): End | undefined {
    const [sdk, name] = this.#launch.split(reference);
    return this.#launch.installed.get(sdk)?.[side].get(name);
  }

  /** Unset for one that the host has of itself. */
  sourceOf({ place }: End): Source | undefined {
    if (place.path.length === 0) return undefined;
    return place.sdk === undefined ? this.workshop : this.#sdks.get(place.sdk);
  }
}

export function sideOf({ refersTo }: Shape): Side | undefined {
  return refersTo === "plug" || refersTo === "slot" ? refersTo : undefined;
}

/** Writes out the shorthands `gpu:` and `api: tunnel`. */
function expanded(section: unknown): Mapping {
  const entries = Object.entries(isMapping(section) ? section : {});
  return Object.fromEntries(
    entries.map(([name, entry]) => [
      name,
      isMapping(entry) ? { interface: name, ...entry } : { interface: entry ?? name },
    ]),
  );
}
