/** Finds the keys and values that another's JSON Schema has, and our shape lacks. */
import { addNew } from "../../runtime/values/collections.js";
import { isMapping, isString, type Mapping, valueAt } from "../../runtime/values/values.js";
import { accepts } from "../emit/schema-checks.js";
import { stepInto } from "../model/address.js";
import type { Shape } from "../model/model.js";
import { enumerationOf, errorsOf } from "../model/queries.js";
import { listed } from "../model/traits.js";

export function findGaps(document: unknown, root: Shape): string[] {
  const gaps = new Set<string>();

  const visit = (schema: unknown, shapes: readonly Shape[], address: string): void => {
    const inner = (step: string): string => (address === "(root)" ? step : `${address}.${step}`);
    const within = (step: string): Shape[] => shapes.flatMap((shape) => stepInto(shape, step));
    for (const node of branchesOf(schema, document)) {
      const values: unknown[] = [node.enum ?? [], "const" in node ? [node.const] : []].flat();
      for (const value of values) {
        if (value !== null && !shapes.some((shape) => takes(shape, value))) {
          gaps.add(`the value ${listed([value])} of ${address}`);
        }
      }
      for (const [key, child] of Object.entries(
        isMapping(node.properties) ? node.properties : {},
      )) {
        const ours = shapes.flatMap((shape) => fieldsNamed(shape, key));
        if (ours.length === 0) gaps.add(`the key ${inner(key)}`);
        else visit(child, ours, inner(key));
      }
      const patterned = isMapping(node.patternProperties)
        ? Object.values(node.patternProperties)
        : [];
      // Our shapes end, so this does even where their schema contains itself.
      if (within("*").length > 0) {
        for (const child of [node.items, node.additionalProperties, ...patterned]) {
          visit(child, within("*"), inner("*"));
        }
      }
    }
  };
  visit(document, [root], "(root)");
  return [...gaps];
}

/** A schema, and all that it refers to or combines, for the same value. */
function branchesOf(schema: unknown, document: unknown, seen = new Set<Mapping>()): Set<Mapping> {
  if (!isMapping(schema) || !addNew(seen, schema)) return seen;
  const target = isString(schema.$ref)
    ? valueAt(document, schema.$ref.split("/").slice(1))
    : undefined;
  for (const each of [
    target,
    schema.allOf,
    schema.anyOf,
    schema.oneOf,
    schema.if,
    schema.then,
    schema.else,
  ].flat()) {
    branchesOf(each, document, seen);
  }
  return seen;
}

/** The tag of a union is the union itself, whose values are the names of its variants. */
function fieldsNamed(shape: Shape, key: string): Shape[] {
  if (shape.type === "map") return [shape.value];
  if (shape.type !== "tagged") return stepInto(shape, key);
  return key === shape.tag
    ? [shape]
    : [shape, shape.alternative?.shape ?? []].flat().flatMap((each) => stepInto(each, key));
}

function takes(shape: Shape, value: unknown): boolean {
  if (shape.type === "either") return shape.options.some((option) => takes(option, value));
  if (shape.type === "tagged") return shape.variants.has(String(value));
  return isString(value)
    ? accepts(errorsOf(shape, undefined), value)
    : (enumerationOf(shape)?.values.some((each) => each === value) ?? true);
}
