/** Reads and checks one definition file. */
import { rules } from "../../generated/rules.js";
import { isFileKind, notAKind } from "../../generated/specs.js";
import type { FileDefinitions, FileKind, Kind } from "../../generated/types.js";
import {
  diagnose,
  type Diagnostic,
  isError,
  type Path,
  type Result,
} from "../../runtime/validation/diagnostic.js";
import { type ParsedSource, parseSource, type SourceOptions } from "../parse/parse.js";
import { at, Lines } from "../parse/positions.js";
import { spanOf } from "../parse/tree.js";
import { isForeign, kindOfContent } from "./kind.js";
import { readUpToLimit } from "../files/disk.js";
import { about, checkName, checkNeighbours, type FileDiagnostic } from "./layout.js";
import { type Location, locationOf, SDK_KINDS } from "../files/locations.js";
import { Silencer } from "./silence.js";

export interface ReadOptions<K extends FileKind = Kind> {
  /** The default is the kind of SDK that the path says, or else what the content does. */
  readonly kind?: K | undefined;
}

/** A `Result` that also says what was read. Checking `kind` narrows `value`. */
export type DefinitionFile<K extends FileKind = Kind> = {
  [Each in K]: Result<FileDefinitions[Each]> & {
    kind: Each;
    file: string;
    /** The decoded text, for showing excerpts. */
    text: string;
    /** A diagnostic about a hook has that hook's path as its `file`. */
    diagnostics: FileDiagnostic[];
  };
}[K];

/**
 * Parses a file, and checks the layout around it: its folder's name and its hooks. To check a
 * workshop together with its SDKs, use `readProject`.
 *
 * @throws Node's own error if the file cannot be read.
 */
export function readDefinition<K extends FileKind = Kind>(
  path: string,
  options?: ReadOptions<K>,
): DefinitionFile<K>;
export function readDefinition(
  path: string,
  { kind }: ReadOptions<FileKind> = {},
): DefinitionFile<FileKind> {
  return sourceOf(path, kind).toFile();
}

/** With no kind, the file is taken for an SDK's. */
export function sourceOf(path: string, kind: FileKind | undefined): Source {
  if (kind !== undefined && !isFileKind(kind)) throw new TypeError(notAKind(kind).message);
  return Source.ofFile(path, kind === undefined ? SDK_KINDS : [kind]);
}

function keyOf({ path }: Diagnostic): string {
  return JSON.stringify(path);
}

/** A file that has been read. Others may add diagnostics to it before it is done. */
export class Source<K extends FileKind = FileKind> {
  readonly parsed: ParsedSource<K>;
  readonly diagnostics: FileDiagnostic[];
  /** Whether it has a workshop's file name, but is another tool's. */
  readonly isForeign: boolean;
  readonly #silencer: Silencer;
  #lines: Lines | undefined;
  /** The paths that have an error, worked out when first needed. */
  #wrong: Set<string> | undefined;

  /** It is of the one kind given, or else of the one among them that its path or content says. */
  static ofFile(path: string, kinds: readonly FileKind[]): Source {
    const bytes = readUpToLimit(path);
    const [only, second] = kinds;
    const found = locationOf(path, kinds.includes("workshop") ? undefined : SDK_KINDS);
    const location = found && kinds.includes(found.kind) ? found : undefined;
    const kind = location?.kind ?? (only && !second ? only : kindOfContent(bytes, kinds));
    return new Source(path, kind, bytes, location);
  }

  constructor(
    readonly file: string,
    readonly kind: K,
    bytes: Uint8Array,
    readonly location?: Location,
    listed?: SourceOptions["listed"],
  ) {
    this.parsed = parseSource(kind, bytes, {
      listed,
      more: location && ((data) => checkName(location, data)),
    });
    const { text, tree, result } = this.parsed;
    const isRootWorkshop =
      kind === "workshop" && location !== undefined && location.name === undefined;
    const keys = tree?.type === "map" ? [...tree.entries.keys()] : [];
    this.isForeign = isRootWorkshop && isForeign(keys);
    this.#silencer = new Silencer(file, tree ? text : "");
    this.diagnostics = this.isForeign
      ? [about(file, diagnose(rules["not-a-workshop"], []))]
      : [
          ...result.diagnostics.map((each) => ({ file, ...each })),
          ...this.#silencer.unknownCodes,
          ...(location ? checkNeighbours(location) : []),
        ];
  }

  positionOf(path: Path, atKey: boolean): ReturnType<Lines["positionOf"]> {
    const { text, tree } = this.parsed;
    this.#lines ??= new Lines(text);
    return this.#lines.positionOf(tree ? spanOf(tree, path, atKey) : at(0));
  }

  place(diagnostic: Diagnostic, atKey = false): FileDiagnostic {
    return { file: this.file, ...diagnostic, ...this.positionOf(diagnostic.path, atKey) };
  }

  /** Leaves it out if the file's own check found an error at that path. */
  add(diagnostic: FileDiagnostic): void {
    this.#wrong ??= new Set(this.parsed.result.diagnostics.filter(isError).map(keyOf));
    if (!this.#wrong.has(keyOf(diagnostic))) this.diagnostics.push(diagnostic);
  }

  toFile(): DefinitionFile<K> {
    const {
      kind,
      file,
      parsed: { result, text },
    } = this;
    // A warning gives way to an error that another file has brought to its place.
    const brought = new Set(
      this.diagnostics.filter((each) => isError(each) && each.sdk !== undefined).map(keyOf),
    );
    const diagnostics = this.diagnostics
      .filter((each) => this.#silencer.allows(each) && (isError(each) || !brought.has(keyOf(each))))
      .sort((a, b) =>
        a.file === file && b.file === file
          ? (a.line ?? 0) - (b.line ?? 0)
          : Number(b.file === file) - Number(a.file === file),
      );
    const read = { kind, file, text, diagnostics };
    return result.ok && !diagnostics.some(isError)
      ? { ok: true, value: result.value, ...read }
      : { ok: false, ...read };
  }
}
