/** The guards, beside validators that are compiled from the same schema. */
import { readFileSync } from "node:fs";
import { type Json, validator } from "@exodus/schemasafe";
import formats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Compile } from "typebox/compile";
import { isBuiltSdk, isWorkshop } from "workshop-defs";
import { parse as parseYaml } from "yaml";
import { go } from "../../examples/go.js";
import { api, dev } from "../../examples/project.js";
import { inTurns, ratioRow, type Row, timed } from "./measure.js";

function peersFor(file: string) {
  const text = readFileSync(file, "utf8");
  const schema = () => JSON.parse(text) as object;
  // Ajv is fastest with its discriminator, which takes no mapping.
  const forAjv = JSON.parse(text, (key, value: unknown) =>
    key === "mapping" ? undefined : value,
  ) as object;
  const ajv = formats.default(new Ajv2020({ strict: false, discriminator: true }));
  const $schemaDefault = "https://json-schema.org/draft/2020-12/schema";
  const typebox = Compile(schema());
  return {
    schemasafe: validator(schema(), {
      allowUnusedKeywords: true,
      allowUnreachable: true,
      $schemaDefault,
    }),
    TypeBox: (value: Json) => typebox.Check(value),
    Ajv: ajv.compile(forAjv),
  };
}

function guardRow(
  work: string,
  ours: (value: unknown) => boolean,
  file: string,
  yaml: string,
  most = 1,
) {
  const copies = Array.from({ length: 64 }, () => parseYaml(yaml) as Json);
  const rivals = Object.entries({ ours, ...peersFor(file) });
  const times = inTurns(
    7,
    rivals.map(([name, accepts]) =>
      timed(() => {
        for (const copy of copies) {
          if (!accepts(copy)) throw new Error(`${name} refused the example`);
        }
      }),
    ),
  );
  const figures = rivals.map(
    ([name], i) => `${name} ${(((times[i] ?? NaN) * 1e6) / copies.length).toFixed(0)} ns`,
  );
  const [own = NaN, ...theirs] = times;
  const ratio = own / Math.min(...theirs);
  return ratioRow(
    `${work} against the fastest peer on the ${file.startsWith("schemas") ? "published" : "editor"} schema`,
    figures.join(", "),
    ratio,
    most,
  );
}

export function guardRows(): Row[] {
  const plain = dev.withoutSdk("system").withoutConnection(api.plugRef("data"));
  const inputs = [
    ["`isBuiltSdk`", isBuiltSdk, "sdk", "built", go, 1],
    ["`isWorkshop`, plain,", isWorkshop, "workshop", "workshop", plain, 1],
    ["`isWorkshop`, with a tunnel and a connection,", isWorkshop, "workshop", "workshop", dev, 5],
  ] as const;
  return inputs.flatMap(([work, guard, published, kind, builder, most]) => [
    guardRow(work, guard, `schemas/${published}.schema.json`, builder.toYaml()),
    guardRow(work, guard, `generated/schemas/${kind}.json`, builder.toYaml(), most),
  ]);
}
