/** Which builder methods a kind has. */
import {
  entryMethodName,
  extensionMethodName,
  fieldMethodName,
  referenceMethodName,
  removalMethodName,
} from "../../runtime/builder/method-names.js";
import type { Field, Kind, ListShape, MapShape, ObjectShape } from "./model.js";
import type { Claim } from "./names.js";

export type Method = Claim & { readonly field: Field } & (
    | { readonly does: "field" }
    | { readonly does: "entry" | "removal" | "reference"; readonly map: MapShape }
    | {
        readonly does: "variant";
        readonly map: MapShape;
        readonly variant: ObjectShape;
        readonly tag: readonly [key: string, value: string];
      }
    | { readonly does: "item" | "itemExtension" | "itemRemoval"; readonly list: ListShape }
  );

/** One for each top-level key. A key whose entries have a name has more, to add and remove one. */
export function methodsOf(kind: Kind): Method[] {
  return kind.root.fields.flatMap((field): Method[] => {
    const { key, shape } = field;
    const whole: Method = {
      does: "field",
      name: fieldMethodName(key),
      origin: shape.origin,
      field,
    };
    if (shape.entry === undefined) return [whole];
    if (shape.type === "list") return [whole, ...listMethods(field, shape, shape.entry)];
    return shape.type === "map" ? [whole, ...mapMethods(field, shape, shape.entry)] : [whole];
  });
}

export function itemMethodNameOf({ method, entry }: ListShape): string | undefined {
  return method ?? (entry && entryMethodName(entry));
}

function listMethods(field: Field, list: ListShape, entry: string): Method[] {
  const common = { origin: list.origin, field, list };
  return [
    { ...common, does: "item", name: itemMethodNameOf(list) ?? entry },
    ...(list.identity?.holds
      ? [{ ...common, does: "itemExtension", name: extensionMethodName(entry) } as const]
      : []),
    ...(list.identity
      ? [{ ...common, does: "itemRemoval", name: removalMethodName(entry) } as const]
      : []),
  ];
}

function mapMethods(field: Field, map: MapShape, entry: string): Method[] {
  const common = { origin: map.origin, field, map };
  const union = map.methodPerVariant && map.value.type === "tagged" ? map.value : undefined;
  const variants = union
    ? [...union.variants].map(([tag, variant]): Method => {
        const name = entryMethodName(entry, tag);
        return {
          ...common,
          does: "variant",
          name,
          origin: variant.origin,
          variant,
          tag: [union.tag, tag],
        };
      })
    : [];
  return [
    { ...common, does: "entry", name: entryMethodName(entry) },
    ...variants,
    { ...common, does: "removal", name: removalMethodName(entry) },
    ...(map.referable
      ? [{ ...common, does: "reference", name: referenceMethodName(entry) } as const]
      : []),
  ];
}
