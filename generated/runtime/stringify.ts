// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** Writes a definition as YAML. */
import { Document, type Node, Pair, Scalar, YAMLMap, YAMLSeq } from "yaml";
import { shapes } from "../shapes.js";
import { limits } from "../tables.js";
import type { Definitions, Kind } from "../types.js";
import { ANYTHING, own, readingOf, type Shape, shapeFor } from "./shape.js";
import { inOctal, show } from "./text.js";
import { isKind, unknownKind } from "./validate.js";
import { isList, isMapping, type Mapping } from "./values.js";
import { Literal, literalTag, spellNumber, textTag } from "./yaml-scalars.js";

/**
 * YAML that both tools, and any reader of YAML 1.1 or 1.2, take to mean the same. The exception is
 * a mode, written as `0o755`: text in YAML 1.1, which SDKcraft then reads as octal.
 *
 * It writes what it is given, without validating it.
 *
 * @throws TypeError if the value holds something that is not plain data.
 */
export function stringify<K extends Kind>(kind: K, value: Definitions[K]): string {
  if (!isKind(kind)) throw new TypeError(unknownKind(kind).message);
  const document = new Document(undefined, {
    schema: "failsafe",
    customTags: (tags) => [textTag, literalTag, ...tags.filter(isCollectionTag)],
  });
  document.contents = toNode(shapes[kind], kind, value, 0);
  return document.toString({ lineWidth: 0 });
}

function isCollectionTag(tag: object | string): boolean {
  return typeof tag === "object" && "collection" in tag;
}

function toNode(declared: Shape, kind: Kind, value: unknown, depth: number): Node {
  const shape = shapeFor(declared, value) ?? ANYTHING;
  if (typeof value === "string") return new Scalar(value);
  if (value === null || typeof value === "boolean") return new Scalar(new Literal(String(value)));
  if (typeof value === "number") {
    const octal = readingOf(shape, "octal", kind);
    return new Scalar(new Literal(octal ? inOctal(value) : spellNumber(value)));
  }
  if (depth >= limits.depth) {
    throw new TypeError(`Cannot write data that is circular or over ${String(depth)} levels deep`);
  }
  if (isList(value)) {
    const list = new YAMLSeq();
    const item = shape.type === "list" ? shape.item : ANYTHING;
    list.items = Array.from(value, (each) => toNode(item, kind, each, depth + 1));
    return list;
  }
  if (!isMapping(value)) throw new TypeError(`Cannot write ${show(value)} as YAML`);
  const map = new YAMLMap();
  for (const [key, field] of entriesInOrder(shape, value)) {
    if (value[key] === undefined) continue;
    map.items.push(new Pair(new Scalar(key), toNode(field, kind, value[key], depth + 1)));
  }
  return map;
}

/** The format's own keys in the model's order, then the user's keys in theirs. */
function entriesInOrder(shape: Shape, value: Mapping): [string, Shape][] {
  if (shape.type === "map") return Object.keys(value).map((key) => [key, shape.value]);
  const object = shape.type === "tagged" ? own(shape.variants, value[shape.tag]) : shape;
  const fields = object?.type === "object" ? object.fields : {};
  const others = Object.keys(value).filter((key) => !Object.hasOwn(fields, key));
  return [...Object.entries(fields), ...others.map((key): [string, Shape] => [key, ANYTHING])];
}
