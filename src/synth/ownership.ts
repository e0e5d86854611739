/** Whose a file is, by its banner. */
import { relative, resolve } from "node:path";
import { readBanner, type Stamp } from "../files/banner.js";
import { realPathOf, statOf, withSlashes } from "../files/disk.js";
import type { OutputFolder } from "../files/output-folder.js";

export type Owner =
  /** This config wrote it, at this path. */
  | { readonly is: "self" }
  /** It is hand-written, or a copy of a file that was written elsewhere. */
  | { readonly is: "user" }
  | { readonly is: "config"; readonly config: string }
  /** A program that named no config. */
  | { readonly is: "program" }
  /** It has the first banner, or its config is gone. */
  | { readonly is: "unknown" };

export class Ownership {
  readonly #config: string | undefined;

  constructor(
    readonly output: OutputFolder,
    config: string | undefined,
  ) {
    this.#config = config && withSlashes(relative(output.root, realPathOf(config)));
  }

  /** A link may give a file several paths, so the stamp has the real one. */
  stampFor(path: string): Stamp {
    return { path: this.output.realPath(path), config: this.#config };
  }

  ownerOf(path: string, text: string): Owner {
    const banner = readBanner(text);
    if (banner === undefined) return { is: "user" };
    if (banner === "unstamped") return { is: "unknown" };
    const real = this.output.realPath(path);
    if (banner.path === real && banner.config === this.#config) return { is: "self" };

    // A run with another folder may have written it, as in a nested project.
    const full = withSlashes(resolve(this.output.root, real));
    if (!full.endsWith(`/${banner.path}`)) return { is: "user" };
    const config = banner.config && resolve(full.slice(0, -banner.path.length), banner.config);
    if (config && statOf(config)) return { is: "config", config };
    if (banner.path !== real) return { is: "user" };
    return { is: config === undefined ? "program" : "unknown" };
  }
}
