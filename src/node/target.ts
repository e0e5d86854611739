/** The folder that `synth` writes to, which nothing may lead it out of. */
import { randomUUID } from "node:crypto";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { hookNames, kinds } from "../../generated/tables.js";
import { hasBanner } from "./banner.js";
import { readUpToLimit, statOf } from "./disk.js";
import { isPlaceholder, KINDS } from "./locations.js";

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Paths are relative to the folder, with `/` between their segments. */
export class Target {
  readonly #root: string;

  constructor(dir: string) {
    this.#root = statOf(dir) ? realpathSync(dir) : resolve(dir);
  }

  /** Why no file can be written at the path, if none can. */
  obstacle(path: string): string | undefined {
    const segments = path.split("/");
    if (segments.some((segment) => /^\.{0,2}$|[\\:]/.test(segment))) {
      return "is not a plain relative path";
    }
    let reached = this.#root;
    for (const [index, segment] of segments.entries()) {
      if (statOf(reached)?.isDirectory() === false) {
        return "lies under a file, where a folder is due";
      }
      reached = join(reached, segment);
      const entry = lstatSync(reached, { throwIfNoEntry: false });
      if (entry === undefined) return undefined;
      if (index === segments.length - 1) {
        return entry.isFile() ? undefined : "is a link or a folder, not a regular file";
      }
      if (!statOf(reached) || !isWithin(this.#root, realpathSync(reached))) {
        return "lies behind a link that leads out of the folder";
      }
    }
    return undefined;
  }

  read(path: string): string | undefined {
    const full = join(this.#root, path);
    return statOf(full) && readFileSync(full, "utf8");
  }

  /** The file appears whole or not at all, and keeps the permissions that it had. */
  write(path: string, text: string): void {
    const full = join(this.#root, path);
    const scratch = join(dirname(full), `.${randomUUID()}.tmp`);
    mkdirSync(dirname(full), { recursive: true });
    try {
      writeFileSync(scratch, text, { flag: "wx", flush: true });
      const mode = statOf(full)?.mode;
      if (mode !== undefined) chmodSync(scratch, mode);
      renameSync(scratch, full);
    } finally {
      rmSync(scratch, { force: true });
    }
  }

  /** Also removes the folders that this leaves empty. */
  remove(path: string): void {
    rmSync(join(this.#root, path));
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
      const full = join(this.#root, folder);
      if (!lstatSync(full).isDirectory() || readdirSync(full).length > 0) return;
      rmdirSync(full);
    }
  }

  /** Where a path really is, so that two ways to one file compare equal. */
  identity(path: string): string {
    const full = join(this.#root, path);
    return statOf(full) ? realpathSync(full) : full;
  }

  /**
   * The files with a banner in the places that a builder writes to. Deeper folders are left alone,
   * since another project's config may own them.
   */
  synthesised(): string[] {
    const templates = KINDS.flatMap((kind) => {
      const { file, hooks } = kinds[kind];
      return [
        file,
        ...("folder" in hooks ? hookNames.map((hook) => `${hooks.folder}/${hook}`) : []),
      ];
    });
    return templates
      .flatMap((template) => this.#expand(template))
      .filter((path) => this.obstacle(path) === undefined && statOf(join(this.#root, path)))
      .filter((path) => hasBanner(new TextDecoder().decode(readUpToLimit(join(this.#root, path)))))
      .sort();
  }

  #expand(template: string): string[] {
    const segments = template.split("/");
    const index = segments.findIndex(isPlaceholder);
    if (index < 0) return [template];
    const parent = join(this.#root, ...segments.slice(0, index));
    const names = statOf(parent)?.isDirectory() ? readdirSync(parent) : [];
    return names.map((name) => segments.with(index, name).join("/"));
  }
}
