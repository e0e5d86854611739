/** Which builder methods a kind has. */
import {
  entryMethodName,
  fieldMethodName,
  removalMethodName,
} from "../../runtime/builder/method-names.js";
import type { Field, Kind, MapShape, ObjectShape } from "./model.js";
import type { Claim } from "./names.js";

export type Method = Claim & { readonly field: Field } & (
    | { readonly sets: "field" }
    | { readonly sets: "entry" | "removal"; readonly map: MapShape }
    | {
        readonly sets: "variant";
        readonly map: MapShape;
        readonly variant: ObjectShape;
        readonly tag: readonly [key: string, value: string];
      }
  );

/** One for each top-level key, then one to add an entry to it and one to remove one, and one for each variant. */
export function methodsOf(kind: Kind): Method[] {
  return kind.root.fields.flatMap((field): Method[] => {
    const { key, shape: map } = field;
    const whole: Method = { sets: "field", name: fieldMethodName(key), origin: map.origin, field };
    if (map.type !== "map" || map.entry === undefined) return [whole];
    const { entry, value } = map;
    const union = map.methodPerVariant && value.type === "tagged" ? value : undefined;
    const variants = union
      ? [...union.variants].map(([tag, variant]) => ({ variant, tag: [union.tag, tag] as const }))
      : [];
    return [
      whole,
      { sets: "entry", name: entryMethodName(entry), origin: map.origin, field, map },
      { sets: "removal", name: removalMethodName(entry), origin: map.origin, field, map },
      ...variants.map(({ tag, variant }): Method => {
        const name = entryMethodName(entry, tag[1]);
        return { sets: "variant", name, origin: variant.origin, field, map, variant, tag };
      }),
    ];
  });
}
