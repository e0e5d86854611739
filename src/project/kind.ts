/** What a file's content says about its kind, where its path does not. */
import { join } from "node:path";
import { specs } from "../../generated/specs.js";
import { bases } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import { dialects } from "../../runtime/dialects/dialects.js";
import { nearest } from "../../runtime/values/suggest.js";
import { PROJECT_FOLDER } from "../files/locations.js";
import type { FileView } from "../files/view.js";
import { decode, unify } from "../parse/decode.js";
import { ReadError } from "../parse/positions.js";
import { readSyntax } from "../parse/syntax.js";
import { buildTree, type Node } from "../parse/tree.js";

/** The first of the kinds whose marks the file has, or else the one that needs none. */
export function kindOfContent(source: unknown, kinds: readonly FileKind[]): FileKind {
  const keys = topLevelOf(source);
  const marked = kinds.find((kind) => {
    const { keys: telling = [], values = {} } = specs[kind].recognisedBy ?? {};
    return (
      telling.some((key) => keys.has(key)) ||
      Object.entries(values).some(([key, value]) => keys.get(key) === value)
    );
  });
  return marked ?? kinds.find((kind) => !specs[kind].recognisedBy) ?? "in-project";
}

/** `ubuntu@`, and a release. */
const BASE = new RegExp(`^(?:${bases.map((base) => base.split("@")[0]).join("|")})@[\\w.]+$`);

function hasBase(node: Node): boolean {
  if (node.type === "scalar") return BASE.test(node.text);
  return (
    node.type === "list" ? node.items : Array.from(node.entries.values(), ({ value }) => value)
  ).some(hasBase);
}

export function passedOver({ file }: { readonly file: string }): string {
  return `passed over ${file}, since its keys are another tool's`;
}

/** Whether a file with the name of a project's root workshop is another tool's. Any sign of ours settles it. */
export function isForeign(view: FileView, file: string, tree: Node | undefined): boolean {
  if (tree?.type !== "map" || hasBase(tree)) return false;
  const keys = [...tree.entries.keys()];
  const ours = Object.keys(specs.workshop.shape.fields);
  return (
    hasForeignKeys(keys) &&
    !keys.some((key) => !ours.includes(key) && nearest(key, ours, 1)) &&
    view.typeOf(join(file, "..", PROJECT_FOLDER)) !== "folder"
  );
}

/** Lima's file has `memory` too, so such a key counts only in a file that has a `name`, which Lima's lacks. */
function hasForeignKeys(keys: readonly string[]): boolean {
  const { shape, startsWith, recognisedBy } = specs.workshop;
  const known = keys.filter((key) => Object.hasOwn(shape.fields, key));
  if (known.length === keys.length) return false;
  if (known.includes(startsWith)) return known.length === 1;
  const telling = [...(shape.required ?? []), ...(recognisedBy?.keys ?? [])];
  return !known.some((key) => telling.includes(key));
}

/** Asks only for the structure: what one tool refuses may be fine for the other. */
function topLevelOf(source: unknown): Map<string, string | undefined> {
  try {
    const text = unify(decode(source));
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
