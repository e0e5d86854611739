/** The folder that `synth` writes to, which nothing may lead it out of. */
import { randomUUID } from "node:crypto";
import {
  chmodSync,
  type Dirent,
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
import { dirname, join, relative } from "node:path";
import { hookNames } from "../../generated/tables.js";
import { isPlainRelativePath } from "../../runtime/builder/placement.js";
import { isListed } from "../../runtime/values/values.js";
import {
  isWithin,
  readUpToLimit,
  realPathOf,
  statOf,
  unlessUnreadable,
  withSlashes,
} from "./disk.js";
import { NEVER_SEARCHED } from "./search.js";
import { mayBeDefinition } from "./locations.js";

/** Paths are relative to the folder, with `/` between their segments. */
export class OutputFolder {
  readonly root: string;

  constructor(dir: string) {
    this.root = realPathOf(dir);
  }

  /** Why no file can be written at the path, if none can. */
  obstacle(path: string): string | undefined {
    if (!isPlainRelativePath(path)) return "is not a plain relative path";
    const segments = path.split("/");
    let reached = this.root;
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
      if (!statOf(reached) || !isWithin(this.root, realpathSync(reached))) {
        return "lies behind a link that leads out of the folder";
      }
    }
    return undefined;
  }

  read(path: string): string | undefined {
    const full = join(this.root, path);
    return statOf(full) && readFileSync(full, "utf8");
  }

  /** The file appears whole or not at all, and keeps the permissions that it had. */
  write(path: string, text: string): void {
    const full = join(this.root, path);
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
    rmSync(join(this.root, path));
    for (let folder = dirname(path); folder !== "."; folder = dirname(folder)) {
      const full = join(this.root, folder);
      if (!lstatSync(full).isDirectory() || readdirSync(full).length > 0) return;
      rmdirSync(full);
    }
  }

  /** The path without its links, so that two ways to one file compare equal. */
  realPath(path: string): string {
    return withSlashes(relative(this.root, realPathOf(join(this.root, path))));
  }

  /** The start of every file with the name of a definition or a hook. No link is followed. */
  *candidates(folder = ""): Generator<[path: string, start: string]> {
    for (const entry of this.entries(folder)) {
      const path = folder + entry.name;
      const full = join(this.root, path);
      if (entry.isDirectory() && !NEVER_SEARCHED.has(entry.name)) {
        yield* this.candidates(`${path}/`);
      } else if (entry.isFile() && (isListed(hookNames, entry.name) || mayBeDefinition(full))) {
        yield [path, unlessUnreadable(() => new TextDecoder().decode(readUpToLimit(full))) ?? ""];
      }
    }
  }

  /** In order of name. A folder that is missing or unreadable has none. */
  entries(folder: string): Dirent[] {
    const full = join(this.root, folder);
    const entries = unlessUnreadable(() => readdirSync(full, { withFileTypes: true })) ?? [];
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
