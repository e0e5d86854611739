/** The definitions of Store and try SDKs, which the user gives or the project has. */
import { join } from "node:path";
import { specs } from "../../generated/specs.js";
import { sdkPrefixes, tryPrefix } from "../../generated/tables.js";
import { endingsOf } from "../../runtime/builder/placement.js";
import { withoutPrefix } from "../../runtime/values/text.js";
import { isList, isMapping, type Mapping } from "../../runtime/values/values.js";
import { SDK_KINDS } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { asListed, type KnownSdks } from "../helpers/resolve-workshop.js";
import { open, openAs, Source } from "./source.js";

/** A valid definition, and its file if it came from one. */
export interface KnownSdk {
  readonly definition: Mapping;
  readonly source?: Source;
}

export function knownFrom(source: Source | undefined): KnownSdk | undefined {
  const result = source?.checked.result;
  return source && result?.ok && isMapping(result.value)
    ? { definition: result.value, source }
    : undefined;
}

export class GivenSdks {
  /** The given files that have errors. Their SDKs stay unknown. */
  readonly invalid: Source[] = [];
  readonly #byName = new Map<string, KnownSdk>();
  readonly #ownByRoot = new Map<string, KnownSdk | undefined>();

  /** @throws Node's own error if a file cannot be read. */
  constructor(
    readonly view: FileView,
    given: KnownSdks | readonly string[] = [],
  ) {
    if (!isList(given)) {
      for (const [name, definition] of Object.entries(asListed(given))) {
        this.#byName.set(name, { definition });
      }
      return;
    }
    for (const path of given) {
      const source = new Source(open(view, path, SDK_KINDS));
      const known = knownFrom(source);
      if (known) this.#byName.set(String(known.definition.name), known);
      else this.invalid.push(source);
    }
  }

  /** `root` is the project, whose own SDKcraft file serves its try SDK. */
  find(listedName: string, root: string | undefined): KnownSdk | undefined {
    const name = withoutPrefix(listedName, sdkPrefixes);
    const given = this.#byName.get(name);
    if (given) return given;
    const own =
      root !== undefined && listedName.startsWith(tryPrefix) ? this.#own(root) : undefined;
    return own?.definition.name === name ? own : undefined;
  }

  #own(root: string): KnownSdk | undefined {
    if (!this.#ownByRoot.has(root)) {
      const path = endingsOf(specs.sdkcraft)
        .map((name) => join(root, name))
        .find((each) => this.view.typeOf(each) === "file");
      this.#ownByRoot.set(
        root,
        knownFrom(
          path === undefined
            ? undefined
            : new Source(openAs(this.view, path, "sdkcraft", undefined)),
        ),
      );
    }
    return this.#ownByRoot.get(root);
  }
}
