/** Variables of an SDKcraft project that do not expand to what their names say. */
import type { Path } from "../validation/diagnostic.js";
import type { Violation } from "../validation/shape.js";
import { isList, isMapping, isSet, isString, type Mapping } from "../values/values.js";
import { plansOf, type PlatformTables } from "./platforms.js";

interface VariableTables extends PlatformTables {
  readonly derivation: { readonly verbatim: readonly string[] };
  readonly limits: { readonly depth: number };
  readonly targetVariables: readonly string[];
}

export function findEmptyVersions(project: Mapping, tables: VariableTables): Violation[] {
  const isAdopted = isSet(project["adopt-info"]) && !isSet(project.version);
  return isAdopted ? findUses(project, ["CRAFT_PROJECT_VERSION"], tables) : [];
}

export function findPortableTargets(project: Mapping, tables: VariableTables): Violation[] {
  const isPortable = plansOf(project.platforms, tables).some(
    ({ target }) => target.architecture === tables.anyArchitecture,
  );
  return isPortable ? findUses(project, tables.targetVariables, tables) : [];
}

function findUses(
  project: Mapping,
  names: readonly string[],
  { derivation, limits }: VariableTables,
): Violation[] {
  const name = `(?:${names.join("|")})`;
  // `$CRAFT_ARCH_TRIPLET_BUILD_ON` is a variable of its own, though it starts as another does.
  const reference = new RegExp(`\\$${name}(?!_BUILD_)|\\$\\{${name}\\}`);
  const inText = (text: string, path: Path): Violation[] => {
    const lines = text.split("\n").filter((line) => !line.trimStart().startsWith("#"));
    const [other] = reference.exec(lines.join("\n")) ?? [];
    return other === undefined ? [] : [{ path, details: { other } }];
  };
  const within = (value: unknown, path: Path): Violation[] => {
    if (isString(value)) return inText(value, path);
    if (path.length > limits.depth) return [];
    if (isList(value)) return value.flatMap((item, index) => within(item, [...path, index]));
    return Object.entries(isMapping(value) ? value : {}).flatMap(([key, item]) => [
      ...inText(key, [...path, key]).map((each) => ({ ...each, atKey: true as const })),
      ...within(item, [...path, key]),
    ]);
  };
  return Object.keys(project)
    .filter((key) => !derivation.verbatim.includes(key))
    .flatMap((key) => within(project[key], [key]));
}
