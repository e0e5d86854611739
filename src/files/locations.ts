/** The places that definitions have, and what a path says about a file's kind. */
import { basename, join, resolve, sep } from "node:path";
import { isFileKind, specs } from "../../generated/specs.js";
import { kinds } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { endingsOf, hookFoldersOf, withName } from "../../runtime/builder/placement.js";
import type { FileView } from "./view.js";

export const FILE_KINDS: readonly FileKind[] = Object.keys(specs).filter(isFileKind);
export const SDK_KINDS = FILE_KINDS.filter((kind) => kind in kinds);

export interface Location {
  readonly kind: FileKind;
  /** The entry of the kind's `locations` that matched. */
  readonly template: string;
  /** What stands in the place of the name, where the location has one. */
  readonly name: string | undefined;
  /** The folder that the location starts from. */
  readonly root: string;
}

/** One segment of a location: a fixed name, or a placeholder with any text around it. */
class Segment {
  readonly isFixed: boolean;
  readonly #before: string;
  readonly #after: string;

  constructor(readonly template: string) {
    const [before = "", after] = template.split(/\{[^{}]*\}/);
    [this.#before, this.#after, this.isFixed] = [before, after ?? "", after === undefined];
  }

  /** What the placeholder stands for, or `""` for a fixed name. Unset if the name does not fit. */
  match(name: string): string | undefined {
    if (this.isFixed) return name === this.template ? "" : undefined;
    const fits = name.startsWith(this.#before) && name.endsWith(this.#after);
    return (fits && name.slice(this.#before.length, name.length - this.#after.length)) || undefined;
  }
}

function segmentsOf(template: string): Segment[] {
  return template.split("/").map((each) => new Segment(each));
}

/** Whether the names fit the segments, as far as the names go. */
export function fits(segments: readonly Segment[], names: readonly string[]): boolean {
  return names.every((name, index) => segments[index]?.match(name) !== undefined);
}

/** Longest first: `.workshop/kit/meta/sdk.yaml` is an in-project SDK, though it ends as a built one does. */
export const LOCATIONS = FILE_KINDS.flatMap((kind) =>
  specs[kind].locations.map((template) => ({ kind, template, segments: segmentsOf(template) })),
).sort((a, b) => b.segments.length - a.segments.length);

export function locationOf(
  path: string,
  among: readonly FileKind[] = FILE_KINDS,
): Location | undefined {
  const names = resolve(path).split(sep);
  for (const { kind, template, segments } of LOCATIONS) {
    const found = among.includes(kind) && locate(path, names, kind, template, segments);
    if (found) return found;
  }
  return undefined;
}

function locate(
  path: string,
  names: readonly string[],
  kind: FileKind,
  template: string,
  segments: readonly Segment[],
): Location | undefined {
  const tail = names.slice(-segments.length);
  if (tail.length < segments.length || !fits(segments, tail)) return undefined;
  const name = segments.map((segment, index) => segment.match(tail[index] ?? "")).find(Boolean);
  return { kind, template, name, root: join(path, ...segments.map(() => "..")) };
}

/** Whether it is one of the files that make up a project. */
export function isInProject({ kind }: Location): boolean {
  return kind === "workshop" || kind === "in-project";
}

/** `.workshop` */
export const [PROJECT_FOLDER = ""] = specs["in-project"].file.split("/");

/** The root of the project whose `.workshop` folder is the path, or holds it. */
export function projectAround(path: string): string | undefined {
  const levels = resolve(path).split(sep).reverse().indexOf(PROJECT_FOLDER) + 1;
  return levels > 0 ? join(path, "../".repeat(levels), ".").replace(/(?<=.)[\\/]$/, "") : undefined;
}

/** The definitions that would have a folder of hooks at the path, whether or not they exist. */
export function definitionsOverHooks(folder: string): string[] {
  const names = resolve(folder).split(sep);
  return SDK_KINDS.flatMap((kind) =>
    hookFoldersOf(specs[kind]).flatMap((template) => {
      const found = locate(folder, names, kind, template, segmentsOf(template));
      return found ? specs[kind].locations.map((each) => placeBeside(found, each)) : [];
    }),
  );
}

/** The path of another of the kind's places, for the same definition. */
export function placeBeside({ kind, root, name = "" }: Location, template: string): string {
  return join(root, withName(specs[kind], template, name));
}

/** The files under the root that a template stands for, whatever their names, in order. */
export function filesAt(view: FileView, root: string, template: string): string[] {
  return segmentsOf(template)
    .reduce(
      (folders, segment) =>
        folders.flatMap((folder) => {
          if (segment.isFixed) return join(folder, segment.template);
          const names = view.namesIn(folder);
          return names.filter((name) => segment.match(name)).map((name) => join(folder, name));
        }),
      [root],
    )
    .filter((path) => view.typeOf(path) === "file");
}

const FILE_NAMES = new Set(
  FILE_KINDS.flatMap((kind) => endingsOf(specs[kind])).map((ending) => basename(ending)),
);

/** Whether a builder could have been told to write its definition there. */
export function mayBeDefinition(path: string): boolean {
  return (
    FILE_NAMES.has(basename(path)) || (path.endsWith(".yaml") && locationOf(path) !== undefined)
  );
}

/** Whether the builder of an SDK, told no place, writes a definition or a hook to this relative path. */
export function isDefaultPlace(path: string): boolean {
  const names = path.split("/");
  return SDK_KINDS.flatMap((kind) => {
    const { file, hooks } = specs[kind];
    return hooks?.folder === undefined ? [file] : [file, `${hooks.folder}/{hook}`];
  })
    .map(segmentsOf)
    .some((segments) => segments.length === names.length && fits(segments, names));
}
