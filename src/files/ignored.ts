/** The paths that a search leaves out: those in `.gitignore` files, and those that the user excludes. */
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { isWithin, statOf, unlessUnreadable, withSlashes } from "./disk.js";

/** Patterns, and the folder that they start from. */
interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

function layerOf(folder: string, lines: string | readonly string[]): Layer {
  return {
    folder: resolve(folder),
    patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(lines),
  };
}

/** A deeper `.gitignore` comes first, since it overrules those above it. */
export class IgnoreRules {
  private constructor(private readonly layers: readonly Layer[]) {}

  static readonly NONE = new IgnoreRules([]);

  /** In the syntax of `.gitignore`, from the searched folder and from the current one. */
  static excluding(globs: readonly string[], searched: string): IgnoreRules {
    const lines = globs.map((glob) => glob.replace(/^\.\//, "/"));
    return new IgnoreRules(lines.length > 0 ? [layerOf(searched, lines), layerOf(".", lines)] : []);
  }

  /** The files between the root of a git repository and the folder, but for one that ignores the folder itself. */
  static above(dir: string): IgnoreRules {
    const folders: string[] = [];
    for (let folder = resolve(dir); !statOf(join(folder, ".git")); folder = dirname(folder)) {
      if (folder === dirname(folder)) return IgnoreRules.NONE;
      folders.unshift(dirname(folder));
    }
    const { layers } = folders.reduce((outer, folder) => outer.entering(folder), IgnoreRules.NONE);
    return new IgnoreRules(layers.filter((layer) => !new IgnoreRules([layer]).ignores(dir, true)));
  }

  entering(folder: string): IgnoreRules {
    const text = unlessUnreadable(() => readFileSync(join(folder, ".gitignore"), "utf8"));
    return text === undefined ? this : new IgnoreRules([layerOf(folder, text), ...this.layers]);
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.layers) {
      const way = withSlashes(relative(folder, path));
      if (way === "" || !isWithin(folder, path)) continue;
      const { ignored, unignored } = patterns.test(isFolder ? `${way}/` : way);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
