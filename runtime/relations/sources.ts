/** Rules about where an SDKcraft project fetches things from. */
import type { Violation } from "../validation/shape.js";
import { listOf, show } from "../values/text.js";
import { isSet, isString, type Mapping } from "../values/values.js";

interface SourceTables {
  readonly sourceInference: {
    readonly patterns: Readonly<Record<string, string>>;
    readonly remote: string;
    readonly fallback: string;
  };
  readonly sourceOptions: Readonly<Record<string, readonly string[]>>;
  readonly revisionOptions: readonly string[];
  readonly cloudPockets: readonly string[];
}

/** Unset for a part with no source, and null where the type cannot be told. */
function sourceTypeOf(
  { source, "source-type": given }: Mapping,
  { sourceInference }: SourceTables,
): string | null | undefined {
  if (!isString(source) || source === "") return undefined;
  if (isString(given)) return given;
  const { patterns, remote, fallback } = sourceInference;
  const inferred = Object.entries(patterns).find(([, pattern]) => new RegExp(pattern).test(source));
  return inferred?.[0] ?? (new RegExp(remote).test(source) ? null : fallback);
}

export function findUntypedSource(part: Mapping, tables: SourceTables): Violation[] {
  return sourceTypeOf(part, tables) === null
    ? [{ path: ["source"], details: { value: show(part.source) } }]
    : [];
}

export function findUnsuitedSourceOptions(part: Mapping, tables: SourceTables): Violation[] {
  const type = sourceTypeOf(part, tables);
  if (!isString(type)) return [];
  return Object.entries(tables.sourceOptions)
    .filter(([key, types]) => isSet(part[key]) && part[key] !== 0 && !types.includes(type))
    .map(([key, types]) => {
      const accepted = types.length > 0 ? `source-type: ${listOf(types)}` : "no type of source";
      return { path: [key], details: { other: type, accepted }, atKey: true };
    });
}

export function findRivalRevisions(part: Mapping, { revisionOptions }: SourceTables): Violation[] {
  const [first, ...others] = revisionOptions.filter(
    (key) => isSet(part.source) && isSet(part[key]),
  );
  return others.map((key) => ({ path: [key], details: { other: show(first) }, atKey: true }));
}

export function findWrongCloudPocket(
  { cloud, pocket }: Mapping,
  { cloudPockets }: SourceTables,
): Violation[] {
  const isWrong = cloud !== undefined && isString(pocket) && !cloudPockets.includes(pocket);
  return isWrong ? [{ path: ["pocket"], details: { value: show(pocket) } }] : [];
}
