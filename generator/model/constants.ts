/** Ties a constant to the part of the format that its values belong to. */
import { didYouMean } from "../../runtime/values/suggest.js";
import { show } from "../../runtime/values/text.js";
import { isMapping, own } from "../../runtime/values/values.js";
import { eachOrFail, fail, inside } from "../errors.js";
import type { Row } from "../tables/load.js";
import { shapesAt, splitLast } from "./address.js";
import type { Constant, Kind, Shape } from "./model.js";
import { enumerationOf } from "./queries.js";

/** The values that an address takes: an enumeration, the names of variants, or with `(name)` an object's keys. */
function valuesAt(root: Shape, address: string): readonly unknown[] {
  const [holder, step] = splitLast(address);
  const objects =
    step === "(name)"
      ? shapesAt(root, holder).map((shape) => (shape.type === "tagged" && shape.common) || shape)
      : [];
  return [
    ...objects.flatMap((shape) =>
      shape.type === "object" ? shape.fields.map(({ key }) => key) : [],
    ),
    ...shapesAt(root, address).flatMap((shape) =>
      shape.type === "tagged" ? [...shape.variants.keys()] : (enumerationOf(shape)?.values ?? []),
    ),
  ];
}

/** A part of a constant is named as an address is: `(root)`, a key, `*` for each value, or `(name)` for the keys. */
function partOf(value: unknown, part: string): unknown[] {
  const steps = part === "(root)" ? [] : part.split(".");
  const step = (inner: unknown, key: string): unknown[] => {
    if (!isMapping(inner)) return [];
    return key === "(name)"
      ? Object.keys(inner)
      : key === "*"
        ? Object.values(inner)
        : [own(inner, key) ?? []];
  };
  return steps.reduce((values, key) => values.flatMap((each) => step(each, key)), [value]).flat();
}

/** Returns the constant with the schema's defaults filled in. */
export function tieConstant(
  constant: Constant,
  row: Row<"constants">,
  kinds: readonly Kind[],
): Constant {
  const about: Shape[] = [];
  eachOrFail(Object.entries(row.of ?? {}), ([part, address]) => {
    const origin = inside(row.origin, "of", part);
    const known = kinds.flatMap(({ root }) => valuesAt(root, address));
    const values = partOf(constant.value, part);
    if (known.length === 0) fail(origin, `${address} has no fixed values or keys`);
    if (values.length === 0) fail(origin, `the constant has nothing at ${part}`);
    const stray = values.find((value) => !known.includes(value));
    if (stray !== undefined) {
      fail(
        inside(row.origin, "value"),
        `${show(stray)} is not among the values of ${address}. ${didYouMean(stray, known) ?? ""}`.trim(),
      );
    }
    about.push(...kinds.flatMap(({ root }) => shapesAt(root, address)));
  });
  const defaults = Object.entries(row.defaults ?? {}).map(([key, address]) => {
    const [shape] = kinds.flatMap(({ root }) => shapesAt(root, address));
    return [
      key,
      shape?.defaultValue ?? fail(inside(row.origin, "defaults", key), `${address} has no default`),
    ] as const;
  });
  const { value } = constant;
  return {
    ...constant,
    about,
    value: isMapping(value) ? { ...value, ...Object.fromEntries(defaults) } : value,
  };
}
