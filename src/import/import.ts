/** Turns existing definition files, and their hooks, into a config. */
import { join, relative, resolve } from "node:path";
import { specs } from "../../generated/specs.js";
import { projectPrefix } from "../../generated/tables.js";
import type { FileKind, Workshop } from "../../generated/types.js";
import { DefinitionError, type Diagnostic, isError } from "../../runtime/validation/diagnostic.js";
import { validateWith } from "../../runtime/validation/validate.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { readBanner } from "../files/banner.js";
import { isWithin, realPathOf, statOf } from "../files/disk.js";
import { FILE_KINDS, placeBeside } from "../files/locations.js";
import { OutputFolder } from "../files/output-folder.js";
import { Search, searchedKinds } from "../files/search.js";
import { disk, type FileView } from "../files/view.js";
import type { FileDiagnostic } from "../project/diagnostics.js";
import { passedOver } from "../project/kind.js";
import type { ReadOptions } from "../project/read.js";
import { open, Source } from "../project/source.js";
import { describeWarning, SynthError } from "../synth/errors.js";
import { mayBeOurs } from "../synth/plan.js";
import { commentsOf } from "./comments.js";
import { ignoresOf } from "./ignores.js";
import { findHooks, readPlaceAndHooks } from "./place-and-hooks.js";
import { type Chain, printConfig } from "./print-config.js";

export interface ImportOptions extends ReadOptions<FileKind> {
  /** The folder that `synth` will write to. The default is the current one. */
  readonly dir?: string | undefined;
  /** False leaves every hook file as it is, and out of the config. */
  readonly hooks?: boolean | undefined;
}

export interface Imported {
  /** The text of a `workshop-defs.config.ts`. */
  config: string;
  /** The files' warnings, and what the config leaves out or changes. */
  notes: string[];
}

/**
 * @param paths Files, or folders to search. A search leaves out a workshop that has errors.
 * @throws DefinitionError if any other file has errors, or a hook is too large or not UTF-8.
 * @throws SynthError if the config would leave out a file that `synth` wrote, and would then remove.
 */
export function importDefinitions(paths: readonly string[], options: ImportOptions = {}): Imported {
  const importer = new Importer(options);
  for (const path of paths) importer.addPath(path);
  return importer.finish();
}

export class Importer {
  readonly #notes: string[] = [];
  readonly #sources = new Map<string, { readonly source: Source; readonly isNamed: boolean }>();
  /** The file that each of the config's paths was imported from. */
  readonly #claimed = new Map<string, string>();
  /** The searched folders, and the folders of the imported hooks. */
  readonly #folders: string[] = [];
  readonly #output: OutputFolder;

  constructor(
    readonly options: ImportOptions,
    readonly view: FileView = disk,
  ) {
    this.#output = new OutputFolder(options.dir ?? ".");
  }

  /** Returns how many files the path gave. */
  addPath(path: string): number {
    const { kind } = this.options;
    const search = statOf(path)?.isDirectory() ? new Search(path, searchedKinds(kind)) : undefined;
    this.#notes.push(
      ...(search?.notes ?? []),
      ...(search?.unreadable ?? []).map((file) => `${file}: cannot be read`),
    );
    if (search) this.#folders.push(realPathOf(path));
    let count = 0;
    for (const file of search?.files ?? [path]) {
      const source = new Source(open(this.view, file, kind === undefined ? FILE_KINDS : [kind]));
      if (search && source.isForeign) {
        this.#notes.push(passedOver(source));
      } else {
        this.#sources.set(resolve(file), { source, isNamed: !search });
        count++;
      }
    }
    return count;
  }

  finish(): Imported {
    const sdks = new Map<string, Chain>();
    const all = [...this.#sources];
    for (const [path, { source, isNamed }] of all.filter(
      ([, each]) => each.source.document.kind !== "workshop",
    )) {
      const chain = this.#chainOf(source, isNamed, []);
      if (chain) sdks.set(path, chain);
    }
    const workshops = all
      .filter(([, { source }]) => source.document.kind === "workshop")
      .flatMap(([, { source, isNamed }]) => this.#workshopChain(source, isNamed, sdks) ?? []);
    this.#checkLeftOut();
    return { config: printConfig([...sdks.values(), ...workshops]), notes: this.#notes };
  }

  /** `synth` removes a file with its banner that no builder makes any more. */
  #checkLeftOut(): void {
    const output = this.#output;
    const claimed = new Set(Array.from(this.#claimed.keys(), (path) => output.realPath(path)));
    const refusals: string[] = [];
    for (const [path, start] of output.candidates()) {
      const banner = readBanner(start);
      const isSynths = banner === "unstamped" ? mayBeOurs(path, start) : banner?.path === path;
      if (!isSynths || claimed.has(path)) continue;
      const full = join(output.root, path);
      const words = `${escapeUnprintable(relative(".", full))} is left out of the config, but synth wrote it`;
      if (this.#folders.some((folder) => isWithin(folder, full))) {
        refusals.push(
          `${words} and would remove it; mend it if it has errors, or delete its banner to keep it`,
        );
      } else {
        this.#notes.push(`${words}, and will remove it if this config replaces the one that did`);
      }
    }
    if (refusals.length > 0) throw new SynthError(refusals.join("\n"));
  }

  /** Its builder holds the SDKs that are imported too, so it must launch with them. */
  #workshopChain(
    source: Source,
    isNamed: boolean,
    sdks: ReadonlyMap<string, Chain>,
  ): Chain | undefined {
    const read = source.toFile();
    const workshop = read.ok && read.kind === "workshop" ? read.value : undefined;
    const held = workshop ? heldBy(workshop, source, sdks) : new Map<string, Chain>();
    const known = Object.fromEntries([...held].map(([name, { definition }]) => [name, definition]));
    const launch = workshop && validateWith(specs.workshop, workshop, known);
    const chain = this.#chainOf(source, isNamed, launch?.diagnostics.filter(isError) ?? []);
    return chain && { ...chain, held };
  }

  #chainOf(
    source: Source,
    isNamed: boolean,
    launchErrors: readonly Diagnostic[],
  ): Chain | undefined {
    const read = source.toFile();
    const { file, kind } = read;
    const note = (text: string): void => {
      this.#notes.push(`${file}: ${text}`);
    };
    if (!read.ok || launchErrors.length > 0) {
      if (isNamed || kind !== "workshop") {
        throw new DefinitionError(escapeUnprintable(file), [...read.diagnostics, ...launchErrors]);
      }
      note("left out, because it has errors; workshop-defs check shows them");
      return undefined;
    }
    const { destination, obstacle, at, scripts, scriptPaths, notes } = readPlaceAndHooks(
      read,
      this.#output,
      this.options.hooks ?? true,
    );
    if (obstacle !== undefined) {
      note(`${isNamed ? "synth cannot write it" : "left as it is"}, because it ${obstacle}`);
    }
    if (obstacle !== undefined && !isNamed) return undefined;

    this.#notes.push(
      ...read.diagnostics.map((each: FileDiagnostic) => describeWarning(each)),
      ...notes,
    );
    if (read.diagnostics.some(({ code }) => code === "ignored-yaml")) {
      note("the YAML that Workshop ignores is dropped");
    }
    const other = this.#claimed.get(destination);
    if (other !== undefined) {
      note(`${other} is written to the same place, so each needs its own config`);
    }
    for (const path of [destination, ...scriptPaths]) this.#claimed.set(path, file);
    const hooks = findHooks(read)?.folder;
    if (hooks !== undefined) this.#folders.push(realPathOf(hooks));
    return {
      kind,
      definition: { ...read.value },
      scripts,
      at,
      held: new Map(),
      ignores: ignoresOf(this.view, source),
      ...commentsOf(source.document),
    };
  }
}

function heldBy(
  { sdks: entries = [] }: Workshop,
  { location }: Source,
  sdks: ReadonlyMap<string, Chain>,
): Map<string, Chain> {
  const own = entries
    .filter(({ name }) => name.startsWith(projectPrefix))
    .map(({ name }) => name.slice(projectPrefix.length));
  return new Map(
    own.flatMap((name) => {
      const paths = location
        ? specs["in-project"].locations.map((template) =>
            placeBeside({ ...location, name }, template),
          )
        : [];
      const chain = paths.map((path) => sdks.get(resolve(path))).find(Boolean);
      return chain ? [[name, chain] as const] : [];
    }),
  );
}
