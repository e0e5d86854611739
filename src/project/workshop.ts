/** Checks a workshop together with the SDKs that it lists, and places each diagnostic in its file. */
import { launchFacts } from "../../generated/launch.js";
import { specs } from "../../generated/specs.js";
import { projectPrefix, sdkPrefixes } from "../../generated/tables.js";
import { withName } from "../../runtime/builder/placement.js";
import { type Launch, resolveLaunch } from "../../runtime/launch/launch.js";
import { type Diagnostic, isError, type Place } from "../../runtime/validation/diagnostic.js";
import type { Listed } from "../../runtime/validation/spec.js";
import { suggest } from "../../runtime/values/suggest.js";
import { escapeUnprintable, show, withoutPrefix } from "../../runtime/values/text.js";
import { isList, isMapping, isString } from "../../runtime/values/values.js";
import { diagnosticOf } from "../parse/positions.js";
import { type GivenSdks, knownFrom, type KnownSdk } from "./known-sdks.js";
import { type OpenFile, Source } from "./source.js";

/** A project's folder, and its own SDKs by the names of their folders. */
interface OwnSdks {
  readonly root: string;
  readonly sdks: ReadonlyMap<string, Source>;
}

export interface ListedSdk {
  readonly index: number;
  /** As it is written, with any prefix. */
  readonly listed: string;
  readonly name: string;
}

export function entriesOf(data: unknown): ListedSdk[] {
  const sdks = isMapping(data) && isList(data.sdks) ? data.sdks : [];
  return sdks.flatMap((entry, index) =>
    isMapping(entry) && isString(entry.name)
      ? { index, listed: entry.name, name: withoutPrefix(entry.name, sdkPrefixes) }
      : [],
  );
}

export class WorkshopSource {
  readonly source: Source<"workshop">;
  readonly entries: readonly ListedSdk[];
  /** The valid definitions of the SDKs that it lists, by bare name. */
  readonly listed: Listed;
  readonly #known = new Map<string, KnownSdk>();

  /** `project` is unset for a workshop that is in none. */
  constructor(file: OpenFile<"workshop">, given: GivenSdks, project?: OwnSdks) {
    this.entries = entriesOf(file.document.data?.value);
    for (const { listed, name } of this.entries) {
      const isOwn = listed.startsWith(projectPrefix);
      const known = isOwn ? knownFrom(project?.sdks.get(name)) : given.find(listed, project?.root);
      // An SDK with the wrong name has been told so in its own file.
      if (known && (!isOwn || known.definition.name === name)) this.#known.set(name, known);
    }
    this.listed = Object.fromEntries(
      Array.from(this.#known, ([name, { definition }]) => [name, definition]),
    );
    const source = (this.source = new Source(file, this.listed));
    if (source.isForeign) return;
    source.diagnostics = source.diagnostics.map((each) => this.#withRelated(each, source));
    for (const each of source.checked.elsewhere) {
      const sdk = this.#sourceOf(each.diagnostic);
      sdk?.add({ ...each, diagnostic: this.#withRelated(each.diagnostic, sdk) });
    }
    if (project) for (const entry of this.entries) this.#checkEntry(entry, project);
  }

  /** Whether the launch has no mistake, in this file or in an SDK's. */
  get launches(): boolean {
    const { diagnostics, checked } = this.source;
    return (
      !diagnostics.some(isError) && !checked.elsewhere.some(({ diagnostic }) => isError(diagnostic))
    );
  }

  lists(sdk: Source): boolean {
    return [...this.#known.values()].some(({ source }) => source === sdk);
  }

  /** Unset if it would fail. */
  launch(): Launch | undefined {
    const { result } = this.source.checked;
    return result.ok && this.launches
      ? resolveLaunch({ ...result.value }, this.listed, launchFacts)
      : undefined;
  }

  #sourceOf({ sdk }: Place): Source | undefined {
    return sdk === undefined ? this.source : this.#known.get(sdk)?.source;
  }

  #withRelated<D extends Diagnostic>(diagnostic: D, home: Source): D {
    const { related } = diagnostic;
    const other = related && this.#sourceOf(related);
    if (!related || !other) return diagnostic;
    const { file } = other;
    const { line } = other.positionOf(related.path, true);
    const where = other === home ? "line " : `${escapeUnprintable(file)}:`;
    return {
      ...diagnostic,
      message: `${diagnostic.message} (see ${where}${String(line)})`,
      related: { ...related, file, line },
    };
  }

  #checkEntry({ index, listed, name }: ListedSdk, { sdks }: OwnSdks): void {
    const path = ["sdks", index, "name"];
    const own = sdks.get(name);
    const value = show(listed);
    if (listed === name && own) {
      const details = { value, other: show(own.file), text: projectPrefix + name };
      this.source.add({ diagnostic: diagnosticOf("missing-prefix", path, details), atKey: false });
    } else if (listed.startsWith(projectPrefix) && !own) {
      const spec = specs["in-project"];
      const details = { value, other: show(withName(spec, spec.file, name)) };
      const advice = suggest(
        listed,
        Array.from(sdks.keys(), (each) => projectPrefix + each),
      );
      this.source.add({
        diagnostic: diagnosticOf("missing-sdk", path, details, advice.hint),
        advice,
        atKey: false,
      });
    }
  }
}
