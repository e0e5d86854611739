/** Follows links as they are in Workshop's copy of an SDK, where its hooks and definition have moved. */
import { dirname, isAbsolute, join, posix, relative } from "node:path";
import { specs } from "../../generated/specs.js";
import { installedLayout } from "../../generated/tables.js";
import { isWithin, withSlashes } from "../files/disk.js";
import { type Location, placeBeside } from "../files/locations.js";
import type { FileView } from "../files/view.js";

/** Linux gives up after so many. */
const MOST_LINKS = 40;

/** Where a path of the copy ends: at one of the SDK's files, at an absolute path, or (unset) nowhere. */
export type Destination = { readonly file: string } | { readonly absolute: string } | undefined;

/** The folder that holds the SDK's definition and hooks. */
export function folderOf(location: Location): string {
  return location.kind === "in-project"
    ? dirname(placeBeside(location, specs["in-project"].file))
    : location.root;
}

export class InstalledSdkFiles {
  readonly #folder: string;
  /** The path in the copy of each thing that moves, with the path that it had. */
  readonly #moves: [to: string, from: string][];

  constructor(
    readonly view: FileView,
    readonly location: Location,
  ) {
    const { file, hooks } = specs[location.kind];
    this.#folder = folderOf(location);
    const { definition, hooks: installedHooks } = installedLayout;
    const moves: [string, string][] = [
      [definition, placeBeside(location, file)],
      [installedHooks, placeBeside(location, hooks?.folder ?? installedHooks)],
    ];
    this.#moves = moves.filter(([, from]) => view.typeOf(from) ?? view.linkAt(from));
  }

  follow(path: string): Destination {
    const walked: string[] = [];
    const ahead = path.split("/");
    let links = 0;
    for (let name = ahead.shift(); name !== undefined; name = ahead.shift()) {
      if (name === "" || name === ".") continue;
      if (name === "..") {
        if (walked.pop() === undefined) return undefined;
        continue;
      }
      const source = this.#sourceOf([...walked, name].join("/"));
      const target = source === undefined ? undefined : this.view.linkAt(source);
      if (target === undefined) walked.push(name);
      else if (++links > MOST_LINKS) return undefined;
      else if (isAbsolute(target)) return { absolute: posix.join(withSlashes(target), ...ahead) };
      else ahead.unshift(...withSlashes(target).split("/"));
    }
    const file = this.#sourceOf(walked.join("/"));
    return file !== undefined && this.view.typeOf(file) === "file" ? { file } : undefined;
  }

  #sourceOf(path: string): string | undefined {
    const isPacked = this.location.kind === "sdkcraft";
    for (const [to, from] of this.#moves) {
      // SDKcraft packs what is in the hooks folder, even if that folder is a link.
      if (path === to && isPacked) return undefined;
      if (isWithin(to, path)) return join(from, relative(to, path));
    }
    const source = join(this.#folder, path);
    return isPacked || this.#moves.some(([, from]) => isWithin(from, source)) ? undefined : source;
  }
}
