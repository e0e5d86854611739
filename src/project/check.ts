/** Reads the files and folders that a command is given, each project as a whole. */
import { resolve } from "node:path";
import { projectPrefix } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { kindOfContent } from "./kind.js";
import { isSystemError, isWithin, readUpToLimit, statOf } from "../files/disk.js";
import { foundNothingIn, Search, searchedKinds } from "../files/search.js";
import { IgnoreRules } from "../files/ignored.js";
import { GivenSdks } from "./known-sdks.js";
import { WorkshopSource } from "./workshop.js";
import type { FileDiagnostic } from "./layout.js";
import { FILE_KINDS, type Location, locationOf } from "../files/locations.js";
import { distinct, ProjectSources } from "./project.js";
import { type DefinitionFile, Source, sourceOf } from "./source.js";

export interface SurveyOptions {
  readonly kind?: FileKind | undefined;
  /** The files of Store and try SDKs. */
  readonly sdk?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
}

export class Survey {
  /** What was skipped. */
  readonly notes: string[] = [];
  /** What could not be read, and each folder that held nothing. */
  readonly failures: string[] = [];
  readonly #sources = new Map<string, Source>();
  readonly #unseen: FileDiagnostic[] = [];
  /** By root, so that each file is read once and gathers all its diagnostics. */
  readonly #projects = new Map<string, ProjectSources>();
  readonly #wholeProjects = new Set<ProjectSources>();
  readonly #given: GivenSdks;

  constructor(readonly options: SurveyOptions) {
    this.#given = new GivenSdks(options.sdk);
    for (const source of this.#given.invalid) this.#keep(source);
  }

  get files(): DefinitionFile<FileKind>[] {
    return [...this.#sources.values()].map((source) => source.toFile());
  }

  diagnosticsOf(files: readonly DefinitionFile<FileKind>[]): FileDiagnostic[] {
    return distinct([
      ...files.flatMap((file): FileDiagnostic[] => file.diagnostics),
      ...this.#unseen,
    ]);
  }

  addPath(path: string): void {
    this.#attempt(path, () => {
      if (statOf(path)?.isDirectory()) this.#addFolder(path);
      else this.#addFile(path, true);
    });
  }

  addBytes(name: string, bytes: Uint8Array): void {
    const kind = this.options.kind ?? kindOfContent(bytes, FILE_KINDS);
    if (kind !== "workshop") {
      this.#keep(new Source(name, kind, bytes));
      return;
    }
    const around = { project: undefined, given: this.#given };
    this.#keep(
      new WorkshopSource((listed) => new Source(name, kind, bytes, undefined, listed), around)
        .source,
    );
  }

  #attempt(path: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      this.failures.push(`cannot read ${error.path ?? path}: ${error.message}`);
    }
  }

  #keep(source: Source): void {
    this.#sources.set(resolve(source.file), source);
  }

  #addFolder(dir: string): void {
    const { kind, exclude = [] } = this.options;
    const excluded = IgnoreRules.excluding(exclude, dir);
    const { files, nearMisses, notes } = new Search(dir, searchedKinds(kind), { excluded });
    this.notes.push(...notes);
    const roots = new Set<string>();
    for (const path of [...files, ...nearMisses]) {
      const location = locationOf(path.replace(/\.yml$/, ".yaml"));
      const isInProject =
        kind === undefined && location && isProjectFile(location) && isWithin(dir, location.root);
      if (isInProject) roots.add(location.root);
      else if (path.endsWith(".yaml")) {
        this.#attempt(path, () => {
          this.#addFile(path, false);
        });
      }
      // An sdkcraft.yaml among a project's own SDKs is worth a word too.
      const owner =
        kind === undefined && location?.kind === "sdkcraft"
          ? locationOf(`${location.root}/sdk.yaml`)
          : undefined;
      if (owner?.kind === "in-project" && isWithin(dir, owner.root)) roots.add(owner.root);
    }
    for (const root of roots) {
      this.#attempt(root, () => {
        this.#addProject(root, excluded);
      });
    }
    if (files.length === 0) this.failures.push(foundNothingIn(dir));
  }

  #project(root: string): ProjectSources {
    const project = this.#projects.get(resolve(root)) ?? new ProjectSources(root, this.#given);
    this.#projects.set(resolve(root), project);
    return project;
  }

  #addProject(root: string, excluded: IgnoreRules): void {
    const project = this.#project(root);
    if (!this.#wholeProjects.has(project)) this.#wholeProjects.add(project.withEveryWorkshop());
    const isWanted = ({ file }: { file: string }): boolean => !excluded.ignores(file, false);
    for (const source of [...project.workshops.map((each) => each.source), ...project.sdks]) {
      if (isWanted(source)) this.#keep(source);
    }
    this.#unseen.push(...project.unseen.filter(isWanted));
  }

  #addFile(path: string, isNamed: boolean): void {
    if (this.#sources.has(resolve(path))) return;
    const { kind } = this.options;
    const location = locationOf(path);
    if (location?.kind === "workshop" && (kind ?? "workshop") === "workshop") {
      this.#addWorkshop(path, location.root, isNamed);
    } else if (location === undefined || kind === "workshop") {
      this.addBytes(path, readUpToLimit(path));
    } else {
      this.#keep(sourceOf(path, kind));
    }
  }

  /** Its launch reads the project's own SDKs that it lists, so those are checked with it. */
  #addWorkshop(path: string, root: string, isNamed: boolean): void {
    const project = this.#project(root);
    const { source, entries } = project.readWorkshop(path);
    if (source.isForeign && !isNamed) return;
    this.#keep(source);
    const listed = new Set(entries.map((entry) => entry.listed));
    for (const sdk of project.sdks) {
      if (listed.has(projectPrefix + (sdk.location?.name ?? ""))) this.#keep(sdk);
    }
  }
}

function isProjectFile({ kind }: Location): boolean {
  return kind === "workshop" || kind === "in-project";
}
