/** What SDKcraft writes into each packed SDK. */
import { specs, validate } from "../generated/specs.js";
import * as tables from "../generated/tables.js";
import type { BuiltSdk, SdkcraftProject } from "../generated/types.js";
import { plansOf, type PlatformPlan } from "../runtime/relations/platforms.js";
import { DefinitionError } from "../runtime/validation/diagnostic.js";
import { show } from "../runtime/values/text.js";
import {
  isList,
  isListed,
  isMapping,
  isSet,
  isString,
  isUrl,
  type Mapping,
  own,
} from "../runtime/values/values.js";

const { adoptableFields, architectureTriplets, derivation } = tables;

export interface DerivedSdk {
  /** The platform's label. */
  platform: string;
  /** The name of the packed SDK. */
  filename: string;
  /** Its `meta/sdk.yaml`. */
  sdk: BuiltSdk;
}

/** `version`, `summary` and `description` fill in what `adopt-info` leaves to the build. */
export interface DeriveOptions extends Partial<
  Record<(typeof adoptableFields)[number], string | undefined>
> {
  /** When the build began. Text is used as it is. The default is now. */
  startedAt?: Date | string | undefined;
}

/**
 * The SDK that SDKcraft would pack for each platform, with `$CRAFT_` variables expanded. A platform
 * is taken to be built on the first of its `build-on` architectures.
 *
 * @throws DefinitionError if the project or an SDK is invalid, as when a key is left to the build
 * and the options lack it.
 */
export function deriveSdks(project: SdkcraftProject, options: DeriveOptions = {}): DerivedSdk[] {
  const checked = validate("sdkcraft", project);
  if (!checked.ok) throw new DefinitionError("The project", checked.diagnostics);
  const complete: Record<string, unknown> = { ...project };
  for (const key of adoptableFields) if (!isSet(complete[key])) complete[key] = options[key];
  const startedAt = timestampOf(options.startedAt ?? new Date());

  return plansOf(project.platforms, tables).map((plan) => {
    const { base = project.base, architecture } = plan.target;
    const given: Mapping = { ...complete, base, architecture, "sdkcraft-started-at": startedAt };
    const expand = expanderOf(variablesOf(complete, plan));
    const entries = Object.keys(specs.built.shape.fields)
      .filter((key) => given[key] !== undefined)
      .map((key) => [key, packed(key, given[key], expand)]);
    const result = validate("built", Object.fromEntries(entries));
    if (!result.ok) {
      const diagnostics = result.diagnostics.map((each) =>
        each.code === "missing-key" ? { ...each, hint: ADOPTION_HINT } : each,
      );
      throw new DefinitionError(`The SDK for the platform ${show(plan.label)}`, diagnostics);
    }
    const filename = `${[project.name, architecture, base].filter(isString).join("_")}.sdk`;
    return { platform: plan.label, filename, sdk: result.value };
  });
}

const ADOPTION_HINT = "The project leaves it to the build, so pass it in the options.";

/** SDKcraft writes microseconds and a numeric offset. */
function timestampOf(time: Date | string): string {
  if (isString(time) || Number.isNaN(time.getTime())) return String(time);
  return time.toISOString().replace("Z", "000+00:00");
}

function variablesOf(project: Mapping, { hosts, target }: PlatformPlan): Mapping {
  const [buildOn, buildFor] = [hosts[0]?.architecture, target.architecture];
  return {
    CRAFT_PROJECT_NAME: project.name,
    CRAFT_PROJECT_VERSION: project.version,
    CRAFT_ARCH_BUILD_ON: buildOn,
    CRAFT_ARCH_BUILD_FOR: buildFor,
    CRAFT_ARCH_TRIPLET_BUILD_ON: own(architectureTriplets, buildOn),
    CRAFT_ARCH_TRIPLET_BUILD_FOR: own(architectureTriplets, buildFor),
  };
}

type Expand = (value: unknown) => unknown;

function packed(key: string, value: unknown, expand: Expand): unknown {
  const expanded = isListed(derivation.verbatim, key) ? value : expand(value);
  const isLink = isListed(derivation.urls, key) && isString(expanded) && isUrl(expanded);
  return isLink ? new URL(expanded).href : expanded;
}

/** Like SDKcraft, this replaces a name even where more letters follow it. */
function expanderOf(variables: Mapping): Expand {
  const names = Object.keys(variables).join("|");
  const reference = new RegExp(`\\$(?:${names})|\\$\\{(?:${names})\\}`, "g");
  return function expand(value: unknown): unknown {
    if (isList(value)) return value.map(expand);
    if (isMapping(value)) {
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, expand(item)]));
    }
    if (!isString(value)) return value;
    return value.replace(reference, (found) => {
      const replacement = variables[found.replace(/[${}]/g, "")];
      return isString(replacement) ? replacement : found;
    });
  };
}
