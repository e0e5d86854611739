/** Reads a definition, or a whole project, from the disk. */
import { accessSync } from "node:fs";
import { isFileKind, notAKind } from "../../generated/specs.js";
import type { FileKind, Kind } from "../../generated/types.js";
import type { Connection } from "../../runtime/launch/connection.js";
import { isError } from "../../runtime/validation/diagnostic.js";
import { SDK_KINDS } from "../files/locations.js";
import { disk, type FileView, readingOnce } from "../files/view.js";
import { verifyFixesIn } from "../fix/files.js";
import type { KnownSdks } from "../helpers/resolve-workshop.js";
import { distinct, type FileDiagnostic } from "./diagnostics.js";
import { GivenSdks } from "./known-sdks.js";
import { ProjectSources } from "./project.js";
import { type DefinitionFile, open, Source } from "./source.js";
import type { WorkshopSource } from "./workshop.js";

export interface ReadOptions<K extends FileKind = Kind> {
  /** The default is the kind of SDK that the path says, or else what the content does. */
  readonly kind?: K | undefined;
}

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
  const view = readingOnce(disk);
  const file = sourceOf(path, kind, view).toFile();
  verifyFixesIn(
    view,
    file.diagnostics,
    (fixed) => sourceOf(path, kind, fixed).toFile().diagnostics,
  );
  return file;
}

/** With no kind, the file is taken for an SDK's. */
export function sourceOf(path: string, kind: FileKind | undefined, view: FileView = disk): Source {
  if (kind !== undefined && !isFileKind(kind)) throw new TypeError(notAKind(kind).message);
  return new Source(open(view, path, kind === undefined ? SDK_KINDS : [kind]));
}

export interface ProjectOptions {
  /** The definitions of Store and try SDKs: by bare name, or as the paths of their files. */
  readonly sdks?: KnownSdks | readonly string[] | undefined;
}

export type ProjectWorkshop = DefinitionFile<"workshop"> & {
  /** Empty if the launch would fail. */
  connections: Connection[];
  /** Each SDK, `system` included, with the names of its known slots. Empty if the launch would fail. */
  slots: Record<string, string[]>;
};

export type ValidWorkshop = Extract<ProjectWorkshop, { ok: true }>;

export interface Project {
  /** True when there is no error. */
  ok: boolean;
  workshops: ProjectWorkshop[];
  sdks: DefinitionFile<"in-project">[];
  /** Those of every file, and those about the layout. */
  diagnostics: FileDiagnostic[];
}

/**
 * Checks the project whose root is `dir`, as each of its launches would. A nested project is no
 * part of it, and another tool's `workshop.yaml` is passed over.
 *
 * @throws Node's own error if the folder, or one of its definitions, cannot be read.
 */
export function readProject(dir: string, options: ProjectOptions = {}): Project {
  accessSync(dir);
  const view = readingOnce(disk);
  const project = readProjectIn(view, dir, options);
  verifyFixesIn(
    view,
    project.diagnostics,
    (fixed) => readProjectIn(fixed, dir, options).diagnostics,
  );
  return project;
}

export function readProjectIn(view: FileView, dir: string, { sdks }: ProjectOptions): Project {
  const given = new GivenSdks(view, sdks);
  const project = new ProjectSources(view, dir, given);
  const whole = project.readWhole();
  const workshops = whole.workshops
    .filter(({ source }) => !source.isForeign)
    .map(toProjectWorkshop);
  const own = project.sdks.map((source) => source.toFile());
  const files = [...workshops, ...own, ...given.invalid.map((source) => source.toFile())];
  const diagnostics = distinct([
    ...files.flatMap((file): FileDiagnostic[] => file.diagnostics),
    ...whole.strayFiles,
  ]);
  return { ok: !diagnostics.some(isError), workshops, sdks: own, diagnostics };
}

function toProjectWorkshop(workshop: WorkshopSource): ProjectWorkshop {
  const file = workshop.source.toFile();
  const launch = file.ok ? workshop.launch() : undefined;
  if (!launch) return { ...file, connections: [], slots: {} };
  const { connections, installed } = launch;
  const slots = Array.from(installed.values(), ({ name, slot }): [string, string[]] => [
    name,
    [...slot.keys()],
  ]);
  return { ...file, connections: connections(), slots: Object.fromEntries(slots) };
}
