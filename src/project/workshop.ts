/** Reads a workshop together with the SDKs that it lists, and places each diagnostic in its file. */
import { rules } from "../../generated/rules.js";
import { specs } from "../../generated/specs.js";
import { projectPrefix, sdkPrefixes } from "../../generated/tables.js";
import { withName } from "../../runtime/builder/placement.js";
import {
  diagnose,
  type Diagnostic,
  isError,
  type Place,
} from "../../runtime/validation/diagnostic.js";
import type { Listed } from "../../runtime/validation/spec.js";
import { didYouMean } from "../../runtime/values/suggest.js";
import { escapeUnprintable, show, withoutPrefix } from "../../runtime/values/text.js";
import { isList, isMapping, isString } from "../../runtime/values/values.js";
import { type GivenSdks, type Known, knownFrom } from "./known-sdks.js";
import type { FileDiagnostic } from "./layout.js";
import type { Source } from "./source.js";

export interface Around {
  /** The project's folder, and its own SDKs by the names of their folders. Unset outside a project. */
  readonly project:
    { readonly root: string; readonly sdks: ReadonlyMap<string, Source> } | undefined;
  readonly given: GivenSdks;
}

export interface Entry {
  readonly index: number;
  /** As it is written, with any prefix. */
  readonly listed: string;
  readonly name: string;
}

function entriesOf(data: unknown): Entry[] {
  const sdks = isMapping(data) && isList(data.sdks) ? data.sdks : [];
  return sdks.flatMap((entry, index) =>
    isMapping(entry) && isString(entry.name)
      ? { index, listed: entry.name, name: withoutPrefix(entry.name, sdkPrefixes) }
      : [],
  );
}

export class WorkshopSource {
  readonly source: Source<"workshop">;
  readonly entries: readonly Entry[];
  readonly #known = new Map<string, Known>();

  /** `read` reads the file, given a way to the definitions of what it lists. */
  constructor(
    read: (listed: (data: unknown) => Listed) => Source<"workshop">,
    readonly around: Around,
  ) {
    this.source = read((data) => {
      for (const entry of entriesOf(data)) this.#lookUp(entry);
      return this.listed;
    });
    const { source } = this;
    this.entries = entriesOf(source.parsed.data);
    if (source.isForeign) return;
    for (const [index, each] of source.diagnostics.entries()) {
      source.diagnostics[index] = this.#withRelated(each);
    }
    for (const { diagnostic, atKey } of source.parsed.elsewhere) this.#addToSdk(diagnostic, atKey);
    for (const entry of this.entries) this.#checkEntry(entry);
  }

  get listed(): Listed {
    return Object.fromEntries([...this.#known].map(([name, { definition }]) => [name, definition]));
  }

  /** Whether the launch has no mistake, in this file or in an SDK's. */
  get launches(): boolean {
    const { diagnostics, parsed } = this.source;
    return (
      !diagnostics.some(isError) && !parsed.elsewhere.some(({ diagnostic }) => isError(diagnostic))
    );
  }

  #lookUp({ listed, name }: Entry): void {
    const { project, given } = this.around;
    const isOwn = listed.startsWith(projectPrefix);
    const known = isOwn ? knownFrom(project?.sdks.get(name)) : given.find(listed, project?.root);
    // An SDK with the wrong name has been told so in its own file.
    if (known && (!isOwn || known.definition.name === name)) this.#known.set(name, known);
  }

  #addToSdk(diagnostic: Diagnostic, atKey: boolean): void {
    const sdk = this.#sourceOf(diagnostic);
    sdk?.add(this.#withRelated(sdk.place(diagnostic, atKey)));
  }

  #sourceOf({ sdk }: Place): Source | undefined {
    return sdk === undefined ? this.source : this.#known.get(sdk)?.source;
  }

  #withRelated(diagnostic: FileDiagnostic): FileDiagnostic {
    const { related } = diagnostic;
    const other = related && this.#sourceOf(related);
    if (!related || !other) return diagnostic;
    const { file } = other;
    const { line } = other.positionOf(related.path, true);
    const where = file === diagnostic.file ? "line " : `${escapeUnprintable(file)}:`;
    return {
      ...diagnostic,
      message: `${diagnostic.message} (see ${where}${String(line)})`,
      related: { ...related, file, line },
    };
  }

  #checkEntry({ index, listed, name }: Entry): void {
    const {
      source,
      around: { project },
    } = this;
    if (project === undefined) return;
    const path = ["sdks", index, "name"];
    const own = project.sdks.get(name);
    const value = show(listed);
    if (listed === name && own) {
      const details = { value, other: show(own.file), text: projectPrefix + name };
      source.add(source.place(diagnose(rules["missing-prefix"], path, details)));
    } else if (listed.startsWith(projectPrefix) && !own) {
      const spec = specs["in-project"];
      const hint = didYouMean(
        listed,
        [...project.sdks.keys()].map((each) => projectPrefix + each),
      );
      source.add(
        source.place(
          diagnose(
            rules["missing-sdk"],
            path,
            { value, other: show(withName(spec, spec.file, name)) },
            hint,
          ),
        ),
      );
    }
  }
}
