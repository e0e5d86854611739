/** Checks files and projects with only working fixes on offer, and applies those in memory. */
import { dirname, resolve } from "node:path";
import { getOrMake } from "../../runtime/values/collections.js";
import { NO_CONFIG } from "../files/banner.js";
import { isWithin } from "../files/disk.js";
import { type FileView, readingOnce, withChanges } from "../files/view.js";
import { Check, type CheckOptions } from "../project/check.js";
import type { Subject } from "../project/selection.js";
import { compatible, type FixOptions, MOST_ROUNDS, nextFixes } from "./apply.js";
import { changesFor, verifyFixesIn } from "./files.js";
import { harmless } from "./verify.js";

export class Fixer {
  /** As the files were when they were first read. */
  readonly original: FileView;
  /** The new bytes of each file that a fix has changed. */
  readonly changes = new Map<string, Uint8Array>();
  /** Why a file that has something to fix is left alone. */
  readonly leftAlone = new Map<string, string>();
  /** Of the files with `changes` made. */
  check: Check;
  applied = 0;
  readonly #realPaths = new Map<string, string>();

  constructor(
    view: FileView,
    readonly subjects: readonly Subject[],
    readonly options: CheckOptions = {},
  ) {
    this.original = readingOnce(view);
    this.check = this.#verifiedCheck();
  }

  fix(options: FixOptions): this {
    const changedAs = new Map<string, string>();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { view, diagnostics } = this.check;
      const offered = nextFixes(diagnostics, options).filter(({ file }) => this.#mayWrite(file));
      // Links may lead to one file by several paths. One of them stands for it in a round.
      const paths = new Map<string, string>();
      const realPath = (file: string): string =>
        getOrMake(this.#realPaths, file, () => view.realPath(file));
      const together = compatible(
        offered.filter(({ file }) => getOrMake(paths, realPath(file), () => file) === file),
      );
      const fixes = harmless(
        together,
        diagnostics,
        (fixed) => this.#checkOf(withChanges(view, changesFor(view, fixed))).diagnostics,
      );
      if (fixes.length === 0) break;
      for (const [file, bytes] of changesFor(view, fixes)) {
        this.changes.set(
          getOrMake(changedAs, realPath(file), () => file),
          bytes,
        );
      }
      this.applied += fixes.length;
      this.check = this.#verifiedCheck();
    }
    return this;
  }

  #checkOf(view: FileView): Check {
    return new Check(view, this.subjects, this.options);
  }

  #verifiedCheck(): Check {
    const check = this.#checkOf(withChanges(this.original, this.changes));
    for (const [file, banner] of verifyFixesIn(
      check.view,
      check.diagnostics,
      (view) => this.#checkOf(view).diagnostics,
    )) {
      const config = banner === "unstamped" ? undefined : banner.config;
      this.leftAlone.set(file, `synth wrote it, so change ${config ?? NO_CONFIG}`);
    }
    return check;
  }

  #mayWrite(file: string): boolean {
    const { view, sources } = this.check;
    const owner =
      sources.get(resolve(file)) ?? [...sources.values()].find(({ hooks }) => hooks.has(file));
    const root = view.realPath(owner?.location?.root ?? dirname(file));
    if (this.options.sdk?.includes(file)) this.leftAlone.set(file, "it is another project's SDK");
    else if (view.typeOf(file) !== "file") this.leftAlone.set(file, "it is not a regular file");
    else if (!isWithin(root, view.realPath(file))) {
      this.leftAlone.set(file, "a link leads out of the project");
    }
    return !this.leftAlone.has(file);
  }
}
