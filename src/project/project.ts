/** The files of one project: its own SDKs, and the workshops that list them. */
import { resolve } from "node:path";
import { specs } from "../../generated/specs.js";
import { projectPrefix } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { isError } from "../../runtime/validation/diagnostic.js";
import { getOrMake } from "../../runtime/values/collections.js";
import { escapeUnprintable, show } from "../../runtime/values/text.js";
import { filesAt, locationOf } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { diagnosticOf } from "../parse/positions.js";
import type { FileDiagnostic } from "./diagnostics.js";
import type { GivenSdks } from "./known-sdks.js";
import { openAs, Source } from "./source.js";
import { findStrayFiles } from "./stray-files.js";
import { WorkshopSource } from "./workshop.js";

export interface WholeProject {
  /** Another tool's `workshop.yaml` is among them. */
  readonly workshops: readonly WorkshopSource[];
  readonly strayFiles: readonly FileDiagnostic[];
}

/** Each file is read once, so that it gathers the diagnostics of every workshop that lists it. */
export class ProjectSources {
  readonly sdks: Source<"in-project">[];
  readonly #byFolder: Map<string, Source>;
  readonly #workshops = new Map<string, WorkshopSource>();
  #whole: WholeProject | undefined;

  constructor(
    readonly view: FileView,
    readonly root: string,
    readonly given: GivenSdks,
  ) {
    this.sdks = this.#pathsOf("in-project").map(
      (path) => new Source(openAs(view, path, "in-project", locationOf(path))),
    );
    this.#byFolder = new Map(this.sdks.map((source) => [source.location?.name ?? "", source]));
  }

  readWorkshop(path: string): WorkshopSource {
    return getOrMake(this.#workshops, resolve(path), () => {
      const file = openAs(this.view, path, "workshop", locationOf(path));
      return new WorkshopSource(file, this.given, { root: this.root, sdks: this.#byFolder });
    });
  }

  readWhole(): WholeProject {
    if (this.#whole) return this.#whole;
    const workshops = this.#pathsOf("workshop").map((path) => this.readWorkshop(path));
    this.#reportUnusedSdks(workshops.filter(({ source }) => !source.isForeign));
    this.#whole = { workshops, strayFiles: findStrayFiles(this.view, this.root) };
    return this.#whole;
  }

  #pathsOf(kind: FileKind): string[] {
    return specs[kind].locations
      .flatMap((template) => filesAt(this.view, this.root, template))
      .sort();
  }

  /** What a workshop with a mistake in its list meant to list is anyone's guess. */
  #reportUnusedSdks(workshops: readonly WorkshopSource[]): void {
    const isUnclear = ({ source }: WorkshopSource): boolean =>
      source.document.tree === undefined ||
      source.diagnostics.some(
        (each) => isError(each) && each.path[0] === "sdks" && each.path.length <= 3,
      );
    if (workshops.length === 0 || workshops.some(isUnclear)) return;
    const listed = new Set(
      workshops.flatMap(({ entries }) => entries.map((entry) => entry.listed)),
    );
    for (const [name, source] of this.#byFolder) {
      if (listed.has(projectPrefix + name) || listed.has(name)) continue;
      const details = { value: show(name), text: escapeUnprintable(projectPrefix + name) };
      source.add({ diagnostic: diagnosticOf("unused-sdk", ["name"], details), atKey: false });
    }
  }
}
