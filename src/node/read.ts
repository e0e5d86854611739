/** Reads and checks one definition file. */
import { isFileKind, notAKind } from "../../generated/specs.js";
import type { Definitions, Kind } from "../../generated/types.js";
import { type Diagnostic, isError, type Result } from "../../runtime/validation/diagnostic.js";
import { parseSource } from "../yaml/parse.js";
import { readUpToLimit } from "./disk.js";
import { checkFolderName, checkNeighbours, type FileDiagnostic } from "./layout.js";
import { kindOfContent, locationOf } from "./locations.js";

export interface ReadOptions<K extends Kind = Kind> {
  /** The default is what the path says, or else what the content does. */
  readonly kind?: K | undefined;
}

/** A `Result` that also says what was read. Checking `kind` narrows `value`. */
export type DefinitionFile<K extends Kind = Kind> = {
  [Each in K]: Result<Definitions[Each]> & {
    kind: Each;
    file: string;
    /** The decoded text, for showing excerpts. */
    text: string;
    /** A diagnostic about a hook has that hook's path as its `file`. */
    diagnostics: FileDiagnostic[];
  };
}[K];

/**
 * Parses a file, and checks the layout around it: its folder's name and its hooks.
 *
 * @throws Node's own error if the file cannot be read.
 */
export function readDefinition<K extends Kind = Kind>(
  path: string,
  options?: ReadOptions<K>,
): DefinitionFile<K>;
export function readDefinition(path: string, { kind }: ReadOptions = {}): DefinitionFile {
  if (kind !== undefined && !isFileKind(kind)) throw new TypeError(notAKind(kind).message);
  const bytes = readUpToLimit(path);
  const location = locationOf(path);
  if (location === undefined || location.kind !== (kind ?? location.kind)) {
    return checkSource(path, bytes, kind ?? kindOfContent(bytes));
  }
  const more = (data: unknown): Diagnostic[] => checkFolderName(location, data);
  return checkSource(path, bytes, location.kind, more, checkNeighbours(path, location));
}

export function checkSource<K extends Kind>(
  file: string,
  bytes: Uint8Array,
  kind: K,
  more?: (data: unknown) => Diagnostic[],
  nearby: readonly FileDiagnostic[] = [],
): DefinitionFile<K> {
  const { result, text } = parseSource(kind, bytes, more);
  const diagnostics = [...result.diagnostics.map((each) => ({ file, ...each })), ...nearby];
  const read = { kind, file, text, diagnostics };
  return result.ok && !nearby.some(isError)
    ? { ok: true, value: result.value, ...read }
    : { ok: false, ...read };
}
