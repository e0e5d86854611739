/** Reads a project: its workshops, its own SDKs, and what each launch would connect. */
import { accessSync } from "node:fs";
import { rules } from "../../generated/rules.js";
import { specs } from "../../generated/specs.js";
import { projectPrefix } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { diagnose, isError } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable, show } from "../../runtime/values/text.js";
import type { Connection } from "../../runtime/launch/connect.js";
import { resolveLaunch } from "../../runtime/launch/launch.js";
import { launchFacts } from "../helpers/launch-facts.js";
import type { KnownSdks } from "../helpers/resolve-workshop.js";
import { readUpToLimit } from "../files/disk.js";
import { GivenSdks } from "./known-sdks.js";
import { WorkshopSource } from "./workshop.js";
import type { FileDiagnostic } from "./layout.js";
import { filesAt, locationOf } from "../files/locations.js";
import { type DefinitionFile, Source } from "./source.js";
import { findUnseenFiles } from "./stray-files.js";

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
export function readProject(dir: string, { sdks }: ProjectOptions = {}): Project {
  const given = new GivenSdks(sdks);
  const project = new ProjectSources(dir, given).withEveryWorkshop();
  const workshops = project.workshops.map(toProjectWorkshop);
  const own = project.sdks.map((source) => source.toFile());
  const files = [...workshops, ...own, ...given.invalid.map((source) => source.toFile())];
  const diagnostics = distinct([
    ...files.flatMap((file): FileDiagnostic[] => file.diagnostics),
    ...project.unseen,
  ]);
  return { ok: !diagnostics.some(isError), workshops, sdks: own, diagnostics };
}

/** Two files may report the same mistake, as may two workshops that share an SDK. */
export function distinct(diagnostics: readonly FileDiagnostic[]): FileDiagnostic[] {
  const keyOf = ({ file, line, column, code, message }: FileDiagnostic): string =>
    JSON.stringify([file, line, column, code, message]);
  return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}

function toProjectWorkshop(workshop: WorkshopSource): ProjectWorkshop {
  const file = workshop.source.toFile();
  if (!file.ok || !workshop.launches) return { ...file, connections: [], slots: {} };
  const { connections, installed } = resolveLaunch({ ...file.value }, workshop.listed, launchFacts);
  const slots = [...installed.values()].map(({ name, slot }): [string, string[]] => [
    name,
    [...slot.keys()],
  ]);
  return { ...file, connections, slots: Object.fromEntries(slots) };
}

function pathsOf(root: string, kind: FileKind): string[] {
  return specs[kind].locations.flatMap((template) => filesAt(root, template)).sort();
}

export class ProjectSources {
  readonly sdks: Source<"in-project">[];
  readonly workshops: WorkshopSource[] = [];
  readonly unseen: FileDiagnostic[] = [];
  readonly #byFolder = new Map<string, Source>();

  constructor(
    readonly root: string,
    readonly given: GivenSdks,
  ) {
    accessSync(root);
    this.sdks = pathsOf(root, "in-project").map(
      (path) => new Source(path, "in-project", readUpToLimit(path), locationOf(path)),
    );
    for (const source of this.sdks) this.#byFolder.set(source.location?.name ?? "", source);
  }

  readWorkshop(path: string): WorkshopSource {
    const bytes = readUpToLimit(path);
    return new WorkshopSource(
      (listed) => new Source(path, "workshop", bytes, locationOf(path), listed),
      {
        project: { root: this.root, sdks: this.#byFolder },
        given: this.given,
      },
    );
  }

  withEveryWorkshop(): this {
    const all = pathsOf(this.root, "workshop").map((path) => this.readWorkshop(path));
    this.workshops.push(...all.filter(({ source }) => !source.isForeign));
    this.unseen.push(...findUnseenFiles(this.root));
    this.#reportUnusedSdks();
    return this;
  }

  /** What a workshop with a mistake in its list meant to list is anyone's guess. */
  #reportUnusedSdks(): void {
    const isUnclear = ({ source }: WorkshopSource): boolean =>
      source.parsed.tree === undefined ||
      source.diagnostics.some(
        (each) => isError(each) && each.path[0] === "sdks" && each.path.length <= 3,
      );
    if (this.workshops.length === 0 || this.workshops.some(isUnclear)) return;
    const listed = new Set(
      this.workshops.flatMap(({ entries }) => entries.map((entry) => entry.listed)),
    );
    for (const [name, source] of this.#byFolder) {
      if (listed.has(projectPrefix + name) || listed.has(name)) continue;
      const details = { value: show(name), text: escapeUnprintable(projectPrefix + name) };
      source.add(source.place(diagnose(rules["unused-sdk"], ["name"], details)));
    }
  }
}
