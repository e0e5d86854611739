/** How the cost of reading, building and resolving grows with the input. */
import { join } from "node:path";
import { inProjectSdk, parse, resolveWorkshop, workshop } from "workshop-defs";
import { readProject, synth } from "workshop-defs/node";
import { parse as parseYaml } from "yaml";
import { go } from "../../examples/go.js";
import { allocated, command, inTurns, ratioRow, type Row, timed } from "./measure.js";

export function parseRow(): Row {
  const example = go.toYaml();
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

/** Each SDK mounts a slot of the next one, and serves a plug of the host's. */
function withSdks(count: number) {
  const sdks = Array.from({ length: count }, (_, i) =>
    inProjectSdk(`s${i}`)
      .mountPlug("data", { "workshop-target": `/data/${i}` })
      .mountSlot("share", { "workshop-source": `/share/${i}` })
      .tunnelSlot(`web${i}`, { endpoint: 2000 + i }),
  );
  const plugs = Object.fromEntries(sdks.map((_, i) => [`web${i}`, { interface: "tunnel" }]));
  let dev = workshop("dev").base("ubuntu@24.04").sdk("system", { plugs });
  for (const [i, sdk] of sdks.entries()) {
    dev = dev.sdk(sdk).connect(sdk.plugRef("data"), `s${(i + 1) % count}:share`);
  }
  return { dev, known: Object.fromEntries(sdks.map((sdk, i) => [`s${i}`, sdk.build()])) };
}

type Measure = () => number;

function growthRow(work: string, unit: "ms" | "MB", many: Measure, few: Measure) {
  const medians = inTurns(5, [many, few]);
  const [more = NaN, less = NaN] = medians;
  const figures = medians.map(
    (each) => `${(unit === "MB" ? each / 1e6 : each).toFixed(1)} ${unit}`,
  );
  const what = unit === "MB" ? "memory" : "time";
  return ratioRow(`${work}: ${what}`, figures.join(", "), more / less, 13);
}

function growthRows(work: string, count: number, prepare: (count: number) => () => unknown) {
  const [many, few] = [prepare(count), prepare(count / 10)];
  return [
    growthRow(work, "ms", timed(many), timed(few)),
    growthRow(work, "MB", allocated(many), allocated(few)),
  ];
}

export function plugRows(): Row[] {
  return [
    ...growthRows("`parse`, 10,000 plugs against 1,000", 10_000, (count) => {
      const yaml = withPlugs(count).toYaml();
      return () => parse("in-project", yaml);
    }),
    ...growthRows(
      "A builder loop, 10,000 plugs against 1,000",
      10_000,
      (count) => () => withPlugs(count).build(),
    ),
  ];
}

export function sdkRows(scratch: string): Row[] {
  const folderOf = (count: number) => join(scratch, `project-${count}`);
  const check = (count: number) =>
    command(process.execPath, "dist/cli.cjs", "check", "--strict", folderOf(count));
  return [
    ...growthRows("`resolveWorkshop`, 2,000 SDKs against 200", 2000, (count) => {
      const { dev, known } = withSdks(count);
      const value = dev.build();
      return () => resolveWorkshop(value, known);
    }),
    ...growthRows("`readProject`, 2,000 SDKs against 200", 2000, (count) => {
      synth([withSdks(count).dev], { dir: folderOf(count) });
      return () => readProject(folderOf(count));
    }),
    growthRow("`check`, 2,000 SDKs against 200", "ms", check(2000), check(200)),
  ];
}
