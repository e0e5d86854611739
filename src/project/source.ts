/** One definition file that has been read, with the diagnostics that it gathers. */
import type { FileDefinitions, FileKind, Kind } from "../../generated/types.js";
import type { DataDiagnostic } from "../../runtime/validation/collector.js";
import {
  type Diagnostic,
  isError,
  type Path,
  type Result,
} from "../../runtime/validation/diagnostic.js";
import type { Listed } from "../../runtime/validation/spec.js";
import { getOrMake } from "../../runtime/values/collections.js";
import { type Location, locationOf, SDK_KINDS } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import {
  checkDocument,
  type CheckedDocument,
  type Document,
  readDocument,
} from "../parse/document.js";
import {
  at,
  diagnosticOf,
  Lines,
  type Position,
  type TextDiagnostic,
  withPositions,
} from "../parse/positions.js";
import { withFix } from "../parse/propose.js";
import { piecesOfYaml, Silencer } from "../parse/silence.js";
import { spanOf } from "../parse/tree.js";
import { about, type FileDiagnostic } from "./diagnostics.js";
import { Hooks } from "./hooks.js";
import { isForeign, kindOfContent } from "./kind.js";
import { checkAlternatives, checkLink, checkName } from "./layout.js";
import { remembering } from "./once.js";
import { checkInlineScripts } from "./scripts/inline.js";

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

/** A definition before it is checked. */
export interface OpenFile<K extends FileKind = FileKind> {
  readonly view: FileView;
  readonly file: string;
  /** Unset for a file that is not in one of its kind's places. */
  readonly location: Location | undefined;
  readonly document: Document<K>;
}

const inlineMistakes = new WeakMap<Document, TextDiagnostic[]>();

export const documentOf = remembering(<K extends FileKind>(bytes: Uint8Array, kind: K) =>
  readDocument(kind, bytes),
);

export function openAs<K extends FileKind>(
  view: FileView,
  file: string,
  kind: K,
  location: Location | undefined,
): OpenFile<K> {
  return { view, file, location, document: documentOf(view.read(file), kind) };
}

/** It is of the one kind given, or else of the one among them that its path or content says. */
export function open(view: FileView, file: string, kinds: readonly FileKind[]): OpenFile {
  const [only, second] = kinds;
  const found = locationOf(file, kinds.includes("workshop") ? undefined : SDK_KINDS);
  const location = found && kinds.includes(found.kind) ? found : undefined;
  // A pipe can be read only once.
  const bytes = view.read(file);
  const kind = location?.kind ?? (only && !second ? only : kindOfContent(bytes, kinds));
  return { view, file, location, document: documentOf(bytes, kind) };
}

export function isOfKind<K extends FileKind>(file: OpenFile, kind: K): file is OpenFile<K> {
  return file.document.kind === kind;
}

function keyOf({ path }: Diagnostic): string {
  return JSON.stringify(path);
}

/** Other files may add diagnostics to it until `toFile` is called. */
export class Source<K extends FileKind = FileKind> {
  readonly file: string;
  readonly location: Location | undefined;
  readonly document: Document<K>;
  readonly checked: CheckedDocument<K>;
  diagnostics: FileDiagnostic[];
  /** Whether it has a workshop's file name, but is another tool's. */
  readonly isForeign: boolean;
  readonly silencer: Silencer;
  /** The text of each of its hook files, by path. */
  readonly hooks: ReadonlyMap<string, string>;
  #lines: Lines | undefined;
  /** The paths that have an error, worked out when first needed. */
  #wrong: Set<string> | undefined;

  constructor({ view, file, location, document }: OpenFile<K>, listed?: Listed) {
    [this.file, this.location, this.document] = [file, location, document];
    const { kind, text, tree, data } = document;
    this.checked = checkDocument(document, listed, location && checkName(location, data?.value));
    const isRootWorkshop =
      kind === "workshop" && location !== undefined && location.name === undefined;
    this.isForeign = isRootWorkshop && isForeign(view, file, tree);
    this.silencer = new Silencer(tree ? text : "", piecesOfYaml);
    const hooks = location && new Hooks(view, location, text);
    this.hooks = hooks?.texts ?? new Map();
    if (this.isForeign) {
      this.diagnostics = [about(file, diagnosticOf("not-a-workshop", [], {}))];
      return;
    }
    const own = [
      ...this.checked.result.diagnostics,
      ...withPositions(text, [
        ...this.silencer.unknownCodes,
        ...getOrMake(inlineMistakes, document, () => checkInlineScripts(document)),
      ]),
    ];
    this.diagnostics = [
      ...own.map((each) => ({ file, ...each })),
      ...(location ? [...checkAlternatives(view, location), ...checkLink(view, location)] : []),
      ...(hooks?.diagnostics ?? []),
    ];
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.document.text));
  }

  positionOf(path: Path, atKey: boolean): Position {
    const { tree } = this.document;
    return this.lines.positionOf(tree ? spanOf(tree, path, atKey) : at(0));
  }

  /** Places it by its path. It is left out if the file's own check found an error there. */
  add({ diagnostic, atKey, advice }: DataDiagnostic): void {
    this.#wrong ??= new Set(this.checked.result.diagnostics.filter(isError).map(keyOf));
    if (this.#wrong.has(keyOf(diagnostic))) return;
    const { tree } = this.document;
    const span = tree ? spanOf(tree, diagnostic.path, atKey) : at(0);
    this.diagnostics.push({
      file: this.file,
      ...withFix(this.document, { diagnostic, span, advice }).diagnostic,
      ...this.lines.positionOf(span),
    });
  }

  /** The lines whose ignore comments count for a diagnostic: its own, and that of its key. */
  linesOf({ line, path }: Diagnostic): (number | undefined)[] {
    return [line, this.positionOf(path, true).line];
  }

  #isSilenced(diagnostic: FileDiagnostic): boolean {
    if (diagnostic.file !== this.file || this.silencer.silences.length === 0) return false;
    return this.linesOf(diagnostic).some((line) => this.silencer.covers(diagnostic, line));
  }

  toFile(): DefinitionFile<K> {
    const { file } = this;
    const { kind, text } = this.document;
    const { result } = this.checked;
    // A warning gives way to an error that another file has brought to its place.
    const brought = new Set(
      this.diagnostics.filter((each) => isError(each) && each.sdk !== undefined).map(keyOf),
    );
    const diagnostics = this.diagnostics
      .filter((each) => !this.#isSilenced(each) && (isError(each) || !brought.has(keyOf(each))))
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
