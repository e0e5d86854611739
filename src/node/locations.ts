/** What a file's path and content say about its kind. */
import { basename, resolve, sep } from "node:path";
import { isFileKind, specs } from "../../generated/specs.js";
import { kinds } from "../../generated/tables.js";
import type { Kind } from "../../generated/types.js";
import { endingsOf } from "../../runtime/builder/placement.js";
import { dialects } from "../../runtime/yaml/dialects.js";
import { decode } from "../yaml/decode.js";
import { ReadError } from "../yaml/positions.js";
import { readSyntax } from "../yaml/syntax.js";
import { buildTree } from "../yaml/tree.js";

export const KINDS: readonly Kind[] = Object.keys(kinds).filter(isFileKind);

export interface Location {
  readonly kind: Kind;
  /** The entry of the kind's `locations` that matched. */
  readonly template: string;
  /** The folder name that stands for the SDK's name, where the location has one. */
  readonly name: string | undefined;
}

export function isPlaceholder(segment: string): boolean {
  return segment.startsWith("{");
}

/** Longest first: `.workshop/kit/meta/sdk.yaml` is an in-project SDK, though it ends as a built one does. */
export const LOCATIONS = KINDS.flatMap((kind) =>
  kinds[kind].locations.map((template) => ({ kind, template, segments: template.split("/") })),
).sort((a, b) => b.segments.length - a.segments.length);

export function locationOf(path: string): Location | undefined {
  const all = resolve(path).split(sep);
  for (const { kind, template, segments } of LOCATIONS) {
    const tail = all.slice(-segments.length);
    if (segments.every((segment, i) => (isPlaceholder(segment) ? tail[i] : tail[i] === segment))) {
      return { kind, template, name: tail[segments.findIndex(isPlaceholder)] };
    }
  }
  return undefined;
}

const FILE_NAMES = new Set(
  KINDS.flatMap((kind) => endingsOf(specs[kind])).map((ending) => basename(ending)),
);

/** Whether a builder could have been told to write its definition there. */
export function mayBeDefinition(path: string): boolean {
  return FILE_NAMES.has(basename(path)) || locationOf(path) !== undefined;
}

/** Whether a builder that is told no place writes a definition or a hook to this relative path. */
export function isDefaultPlace(path: string): boolean {
  const segments = path.split("/");
  return KINDS.flatMap((kind) => {
    const { file, hooks } = kinds[kind];
    return "folder" in hooks ? [file, `${hooks.folder}/{hook}`] : [file];
  })
    .map((template) => template.split("/"))
    .some(
      (wanted) =>
        wanted.length === segments.length &&
        wanted.every((segment, i) => isPlaceholder(segment) || segment === segments[i]),
    );
}

interface Marks {
  readonly keys?: readonly string[];
  readonly values?: Readonly<Record<string, string>>;
}

function marksOf(kind: Kind): Marks | undefined {
  const facts = kinds[kind];
  return "recognisedBy" in facts ? facts.recognisedBy : undefined;
}

/** The first kind whose marks the file has, or else the kind that needs none. */
export function kindOfContent(source: unknown): Kind {
  const keys = topLevelOf(source);
  const marked = KINDS.find((kind) => {
    const { keys: telling = [], values = {} } = marksOf(kind) ?? {};
    return (
      telling.some((key) => keys.has(key)) ||
      Object.entries(values).some(([key, value]) => keys.get(key) === value)
    );
  });
  return marked ?? KINDS.find((kind) => !marksOf(kind)) ?? "in-project";
}

/** Asks only for the structure: what one tool refuses may be fine for the other. */
function topLevelOf(source: unknown): Map<string, string | undefined> {
  try {
    const text = decode(source);
    const tree = buildTree(text, readSyntax(text).root, dialects.workshop, []);
    const entries = tree.type === "map" ? [...tree.entries] : [];
    return new Map(
      entries.map(([key, { value }]) => [key, value.type === "scalar" ? value.text : undefined]),
    );
  } catch (error) {
    // `parse` will say why it cannot be read.
    if (error instanceof ReadError) return new Map();
    throw error;
  }
}
