/** The built library, beside its peers. */
import { readFileSync } from "node:fs";
import { type Json, validator } from "@exodus/schemasafe";
import formats from "ajv-formats";
import { Ajv2020 } from "ajv/dist/2020.js";
import { Compile } from "typebox/compile";
import { inProjectSdk, isBuiltSdk, parse } from "workshop-defs";
import { parse as parseYaml } from "yaml";
import { go } from "../../examples/go.js";
import { allocated, inTurns, ratioRow, type Row, timed } from "./measure.js";

const example = go.toYaml();

function peers() {
  const text = readFileSync("schemas/sdk.schema.json", "utf8");
  const schema = () => JSON.parse(text) as object;
  // Ajv is fastest with its discriminator, which takes no mapping.
  const forAjv = JSON.parse(text, (key, value: unknown) =>
    key === "mapping" ? undefined : value,
  ) as object;
  const ajv = formats.default(new Ajv2020({ strict: false, discriminator: true }));
  const $schemaDefault = "https://json-schema.org/draft/2020-12/schema";
  const typebox = Compile(schema());
  return {
    schemasafe: validator(schema(), { allowUnusedKeywords: true, $schemaDefault }),
    TypeBox: (value: Json) => typebox.Check(value),
    Ajv: ajv.compile(forAjv),
  };
}

export function guardRow(): Row {
  const copies = Array.from({ length: 64 }, () => parseYaml(example) as Json);
  const rivals = Object.entries({ isBuiltSdk, ...peers() });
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
  const [ours = NaN, ...theirs] = times;
  return ratioRow(
    "`isBuiltSdk` against the fastest peer",
    figures.join(", "),
    ours / Math.min(...theirs),
    1,
  );
}

export function parseRow(): Row {
  const [ours = NaN, bare = NaN] = inTurns(7, [
    timed(() => parse("built", example)),
    timed(() => parseYaml(example)),
  ]);
  const figures = `${(ours * 1e3).toFixed(0)} µs, ${(bare * 1e3).toFixed(0)} µs`;
  return ratioRow("`parse` against `YAML.parse`", figures, ours / bare, 1.2);
}

function withPlugs(count: number) {
  let sdk = inProjectSdk("kit");
  for (let i = 0; i < count; i++) sdk = sdk.mountPlug(`p${i}`, { "workshop-target": `/srv/${i}` });
  return sdk;
}

export function scalingRows(): Row[] {
  const works = {
    "`parse`": (count: number) => {
      const yaml = withPlugs(count).toYaml();
      return () => parse("in-project", yaml);
    },
    "A builder loop": (count: number) => () => withPlugs(count).build(),
  };
  const measures = [
    ["time", timed, 1, "ms"],
    ["memory", allocated, 1e6, "MB"],
  ] as const;
  return Object.entries(works).flatMap(([name, prepare]) =>
    measures.map(([what, measure, scale, unit]) => {
      const [many = NaN, few = NaN] = inTurns(5, [
        measure(prepare(10_000)),
        measure(prepare(1000)),
      ]);
      const figures = [many, few].map((each) => `${(each / scale).toFixed(1)} ${unit}`).join(", ");
      return ratioRow(`${name}, 10,000 plugs against 1,000: ${what}`, figures, many / few, 13);
    }),
  );
}
