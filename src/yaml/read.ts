/** Walks the tree beside the kind's shape, and makes data in the form that the types describe. */
import type { RuleCode } from "../../generated/rules.js";
import type { Path } from "../../generated/runtime/diagnostic.js";
import {
  ANYTHING,
  type MapShape,
  type ObjectShape,
  own,
  readingOf,
  type Shape,
  shapeFor,
  type TaggedShape,
} from "../../generated/runtime/shape.js";
import { put } from "../../generated/runtime/values.js";
import { shapes } from "../../generated/shapes.js";
import { kinds } from "../../generated/tables.js";
import type { Kind } from "../../generated/types.js";
import { mendIndentation } from "./indentation.js";
import { type Located, located } from "./located.js";
import { readKey, readScalar } from "./scalars.js";
import { isNull, type ListNode, type MapNode, type Node, type ScalarNode } from "./tree.js";

export interface Read {
  readonly value: unknown;
  /** Mistakes in how a value is written, which the data no longer shows. */
  readonly problems: readonly Located[];
  /** Warnings about the data that the way it was written answers. */
  readonly excused: readonly { readonly code: RuleCode; readonly path: Path }[];
}

export function readTree(kind: Kind, root: Node): Read {
  const reader = new Reader(kind);
  // An empty file is better told which key it lacks than that it is no mapping.
  const value = isNull(root) ? {} : reader.read(shapes[kind], root, [], false);
  return { value, problems: reader.problems, excused: reader.excused };
}

class Reader {
  readonly problems: Located[] = [];
  readonly excused: Read["excused"][number][] = [];

  constructor(readonly kind: Kind) {}

  /** `outerTyped` is true beneath a shape in which the tool turns no scalar into text. */
  read(declared: Shape, node: Node, path: Path, outerTyped: boolean): unknown {
    const typed = outerTyped || readingOf(declared, "typed", this.kind) !== undefined;
    if (declared.type === "tagged") return this.#tagged(declared, node, path, typed);
    if (node.type === "scalar") return this.#scalar(declared, node, path, typed);
    const shape = shapeFor(declared, node.type === "list" ? [] : {});
    if (node.type === "list") {
      return this.#list(shape?.type === "list" ? shape.item : ANYTHING, node, path, typed);
    }
    if (shape?.type === "map") return this.#map(shape, node, path, typed);
    return this.#fields(shape?.type === "object" ? shape : { fields: {} }, node, path, typed);
  }

  /** Workshop takes null for "not given" wherever it expects text. */
  #dropsNulls(shape: Shape, typed: boolean): boolean {
    return (
      !typed && !shape.nullable && shape.type !== "any" && kinds[this.kind].reader === "workshop"
    );
  }

  #scalar(shape: Shape, node: ScalarNode, path: Path, typed: boolean): unknown {
    const { value, problem } = readScalar(shape, this.kind, node, typed);
    if (problem) this.problems.push(located(problem.code, node, problem.details, path));
    const code = readingOf(shape, "octal", this.kind)?.excuses;
    if (code && node.text.startsWith("0")) this.excused.push({ code, path });
    return value === "" && readingOf(shape, "absent-when-empty", this.kind) ? null : value;
  }

  #list(item: Shape, node: ListNode, path: Path, typed: boolean): unknown[] {
    // The tree loses them too, so that an index means the same in both.
    if (this.#dropsNulls(item, typed)) node.items = node.items.filter((each) => !isNull(each));
    return node.items.map((each, index) => this.read(item, each, [...path, index], typed));
  }

  #map(shape: MapShape, node: MapNode, path: Path, typed: boolean): unknown {
    if (shape.value.type === "tagged") {
      for (const problem of mendIndentation(shape.value, node, path)) this.problems.push(problem);
    }
    const data: Record<string, unknown> = {};
    for (const [name, { key, value }] of node.entries) {
      const inner = [...path, name];
      const problem = readKey(shape.key, this.kind, key);
      if (problem) this.problems.push(located(problem.code, key, problem.details, inner));
      const isEmpty =
        isNull(value) && shape.value.type === "string" && this.#dropsNulls(shape.value, typed);
      put(data, name, isEmpty ? "" : this.read(shape.value, value, inner, typed));
    }
    return data;
  }

  #fields(
    shape: Pick<ObjectShape, "fields"> | ObjectShape,
    node: MapNode,
    path: Path,
    typed: boolean,
  ): Record<string, unknown> {
    const ignored = "type" in shape ? readingOf(shape, "absent-when-null", this.kind)?.keys : [];
    const data: Record<string, unknown> = {};
    for (const [name, entry] of node.entries) {
      const field = own(shape.fields, name) ?? ANYTHING;
      const value = this.read(field, entry.value, [...path, name], typed);
      if (value === null && (this.#dropsNulls(field, typed) || ignored?.includes(name))) continue;
      put(data, name, value);
    }
    return data;
  }

  #tagged(shape: TaggedShape, node: Node, path: Path, typed: boolean): unknown {
    const { tag, variants, common = {} } = shape;
    const name = path.at(-1);
    if (node.type === "scalar" && readingOf(shape, "shorthand", this.kind)) {
      if (isNull(node)) return { [tag]: name };
      if (node.resolved.type === "text") return { [tag]: node.text };
    }
    if (node.type !== "map") return this.read(ANYTHING, node, path, typed);
    const given = node.entries.get(tag)?.value;
    const implied = !given && readingOf(shape, "tag-from-name", this.kind) && own(variants, name);
    const variant = implied || (given?.type === "scalar" && own(variants, given.text));
    const data = this.#fields(variant || { fields: common }, node, path, typed);
    return implied ? { [tag]: name, ...data } : data;
  }
}
