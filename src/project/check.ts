/** Checks files and projects in any view, so that every command gives the same diagnostics. */
import { resolve } from "node:path";
import { projectPrefix } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { isError } from "../../runtime/validation/diagnostic.js";
import { getOrMake } from "../../runtime/values/collections.js";
import { noteFailure } from "../files/disk.js";
import { FILE_KINDS, locationOf } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { distinct, type FileDiagnostic } from "./diagnostics.js";
import { passedOver } from "./kind.js";
import { GivenSdks } from "./known-sdks.js";
import { ProjectSources } from "./project.js";
import type { Subject } from "./selection.js";
import { type DefinitionFile, isOfKind, open, Source } from "./source.js";
import { WorkshopSource } from "./workshop.js";

export interface CheckOptions {
  readonly kind?: FileKind | undefined;
  /** The files of Store and try SDKs. */
  readonly sdk?: readonly string[] | undefined;
  /** The codes of warnings to silence. */
  readonly ignore?: readonly string[] | undefined;
}

export class Check {
  readonly files: DefinitionFile<FileKind>[];
  readonly diagnostics: FileDiagnostic[];
  /** What could not be read. */
  readonly failures: string[] = [];
  /** A line for each file that was passed over. */
  readonly notes = new Set<string>();
  /** By absolute path. */
  readonly sources = new Map<string, Source>();
  readonly workshops: WorkshopSource[] = [];
  readonly given: GivenSdks;
  readonly #strayFiles: FileDiagnostic[] = [];
  readonly #projects = new Map<string, ProjectSources>();

  /** @throws Node's own error if one of the `sdk` files cannot be read. */
  constructor(
    readonly view: FileView,
    subjects: readonly Subject[],
    readonly options: CheckOptions = {},
  ) {
    this.given = new GivenSdks(view, options.sdk);
    for (const source of this.given.invalid) this.#keep(source);
    for (const subject of subjects) {
      noteFailure(this.failures, "root" in subject ? subject.root : subject.file, () => {
        if ("root" in subject) this.#addProject(subject.root, subject.covers);
        else this.#addFile(subject.file);
      });
    }
    this.files = Array.from(this.sources.values(), (source) => source.toFile());
    this.diagnostics = distinct([
      ...this.files.flatMap((file): FileDiagnostic[] => file.diagnostics),
      ...this.#strayFiles,
    ]).filter((each) => isError(each) || !options.ignore?.includes(each.code));
  }

  /** The text of each hook file that runs, by path. */
  get hooks(): Map<string, string> {
    return new Map([...this.sources.values()].flatMap((source) => [...source.hooks]));
  }

  #keep(source: Source): void {
    this.sources.set(resolve(source.file), source);
  }

  #project(root: string): ProjectSources {
    return getOrMake(
      this.#projects,
      resolve(root),
      () => new ProjectSources(this.view, root, this.given),
    );
  }

  #addProject(root: string, covers: (file: string) => boolean): void {
    const project = this.#project(root);
    const { workshops, strayFiles } = project.readWhole();
    this.workshops.push(...workshops);
    for (const source of [...workshops.map((each) => each.source), ...project.sdks]) {
      if (!covers(source.file)) continue;
      if (source.isForeign) this.notes.add(passedOver(source));
      else this.#keep(source);
    }
    for (const each of strayFiles) if (covers(each.file)) this.#strayFiles.push(each);
  }

  #addFile(path: string): void {
    if (this.sources.has(resolve(path))) return;
    const { kind } = this.options;
    const location = locationOf(path);
    const isInPlace =
      location?.kind === (kind ?? location?.kind) && this.view.typeOf(path) === "file";
    if (isInPlace && location?.kind === "workshop") {
      this.#addWorkshop(path, location.root);
      return;
    }
    if (isInPlace && location?.kind === "in-project") {
      this.#addProject(location.root, (file) => resolve(file) === resolve(path));
      return;
    }
    const file = open(this.view, path, kind === undefined ? FILE_KINDS : [kind]);
    this.#keep(
      isOfKind(file, "workshop") ? new WorkshopSource(file, this.given).source : new Source(file),
    );
  }

  /** Its launch reads the project's own SDKs that it lists, so those are checked with it. */
  #addWorkshop(path: string, root: string): void {
    const project = this.#project(root);
    const { source, entries } = project.readWorkshop(path);

    this.#keep(source);
    const listed = new Set(entries.map((entry) => entry.listed));
    for (const sdk of project.sdks) {
      if (listed.has(projectPrefix + (sdk.location?.name ?? ""))) this.#keep(sdk);
    }
  }
}
