/** What a file's content says about its kind, where its path does not. */
import { specs } from "../../generated/specs.js";
import type { FileKind } from "../../generated/types.js";
import { dialects } from "../../runtime/dialects/dialects.js";
import { decode } from "../parse/decode.js";
import { ReadError } from "../parse/positions.js";
import { readSyntax } from "../parse/syntax.js";
import { buildTree } from "../parse/tree.js";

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

/**
 * Whether a file that is named as a workshop's is another tool's, given its top-level keys. Lima's
 * has `memory` too, so such a key counts only in a file that has a `name`, which Lima's lacks.
 */
export function isForeign(keys: readonly string[]): boolean {
  const { shape, startsWith, recognisedBy } = specs.workshop;
  const known = keys.filter((key) => Object.hasOwn(shape.fields, key));
  if (known.length === keys.length) return false;
  if (known.includes(startsWith)) return known.length === 1;
  const telling = [...(shape.required ?? []), ...(recognisedBy?.keys ?? [])];
  return !known.some((key) => telling.includes(key));
}

/** Asks only for the structure: what one tool refuses may be fine for the other. */
export function topLevelOf(source: unknown): Map<string, string | undefined> {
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
