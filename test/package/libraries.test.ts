/** A library of SDKs and helpers, and a config that uses it, in each way that the two can be installed. */
import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { filesIn, run, writeFiles } from "../support/project.js";
import { installPackage } from "../support/tarball.js";

const { cwd, tool } = installPackage();
const installed = join(cwd, "node_modules/workshop-defs");

const LIBRARY = `import { inProjectSdk, type SdkBuilder, type WorkshopBuilder } from "workshop-defs";
export const pg = inProjectSdk("pg").tunnelSlot("sql", { endpoint: 5432 }).hook("setup-base", "true\\n");
export const sql = pg.slotRef("sql");
export const withGpu = (sdk: SdkBuilder) => sdk.gpuPlug();
export const expose = (dev: WorkshopBuilder) => dev.extendSdk("system", { plugs: { db: { interface: "tunnel" } } });
export const broken = () => inProjectSdk("" as string).build();`;

const configOf = (
  library: string,
) => `import { DefinitionError, inProjectSdk, nameOf, workshop } from "workshop-defs";
import { broken, expose, pg, sql, withGpu } from "${library}";
const api = inProjectSdk(nameOf(pg) + "-api").apply(withGpu);
try { broken(); } catch (error) { if (!(error instanceof DefinitionError)) throw error; }
export const refused = () => [
  // @ts-expect-error A misspelt name is still refused.
  pg.slotRef("sqll"),
  // @ts-expect-error So are two interfaces that differ.
  workshop("dev").connect(api.plugRef("gpu"), sql),
  // @ts-expect-error And a helper for another kind.
  api.apply(expose),
];
export default workshop("dev").base("ubuntu@24.04").sdk(pg).sdks([api]).apply(expose).connect("system:db", sql);`;

const formats = ["commonjs", "module"];
const matrix = ["one copy", "two copies", "two versions"].flatMap((copies) =>
  formats.flatMap((library) => formats.map((config) => ({ copies, library, config }))),
);
const libraryOf = ({ copies, library }: (typeof matrix)[number]) =>
  `${library}-${copies.replace(" ", "-")}`;
const folderOf = (each: (typeof matrix)[number]) => `${each.config}-with-${libraryOf(each)}`;
const FLAGS = ["--strict", "--module", "nodenext", "--target", "es2022", "--pretty", "false"];
let errors = "";

beforeAll(() => {
  for (const each of matrix) {
    const name = libraryOf(each);
    writeFiles(cwd, {
      [`${name}/package.json`]: JSON.stringify({
        name,
        version: "1.0.0",
        type: each.library,
        exports: "./index.js",
      }),
      [`${name}/index.ts`]: LIBRARY,
      [`${folderOf(each)}/package.json`]: JSON.stringify({ type: each.config }),
      [`${folderOf(each)}/workshop-defs.config.ts`]: configOf(name),
    });
  }
  const names = [...new Set(matrix.map(libraryOf))];
  errors = tool(
    "tsc",
    ...FLAGS,
    "--declaration",
    ...names.map((name) => `${name}/index.ts`),
  ).stdout;
  for (const name of names) {
    const folder = join(cwd, "node_modules", name);
    rmSync(join(cwd, name, "index.ts"));
    renameSync(join(cwd, name), folder);
    if (name.endsWith("one-copy")) continue;
    const own = join(folder, "node_modules/workshop-defs");
    cpSync(installed, own, { recursive: true });
    const manifest = JSON.parse(readFileSync(join(own, "package.json"), "utf8")) as object;
    if (name.endsWith("versions")) {
      writeFiles(own, {
        "package.json": JSON.stringify({ ...manifest, version: `9.0.${names.indexOf(name)}` }),
      });
    }
  }
  errors += tool(
    "tsc",
    ...FLAGS,
    "--noEmit",
    ...matrix.map((each) => `${folderOf(each)}/workshop-defs.config.ts`),
  ).stdout;
});

test("every combination compiles", () => {
  expect(errors).toBe("");
});

test.each(matrix)("a $library library and a $config config run with $copies", (each) => {
  const dir = join(cwd, folderOf(each));
  expect(
    run(join(cwd, "node_modules/.bin/workshop-defs"), ["synth", "--strict"], { cwd: dir }),
  ).toMatchObject({ status: 0, stderr: "" });
  expect(filesIn(dir)).toHaveProperty([".workshop/pg/hooks/setup-base"]);
});
