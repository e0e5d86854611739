/** The pipeline: load, normalise, apply the rules, emit, format. It writes nothing. */
import { emitBuilders } from "./emit/builders.js";
import { emitEditorSchema } from "./emit/editor-schema.js";
import { emitGuards } from "./emit/guards.js";
import { API_FILE, emitApi, emitIndex } from "./emit/index.js";
import { link } from "./emit/link.js";
import { emitReference } from "./emit/reference.js";
import { emitShapes } from "./emit/shapes.js";
import { emitPatterns, emitRules, emitTables } from "./emit/tables.js";
import { emitTypes } from "./emit/types.js";
import type { Files } from "./files.js";
import { buildModel } from "./model/build.js";
import { BANNER, withBanner } from "./output/banner.js";
import { formatAll } from "./output/format.js";

export interface Generated {
  readonly files: Files;
  /** The amendments that a schema has caught up with. */
  readonly removable: readonly string[];
}

/** `inputs` holds the schemas and `rules/`. `present` is the last output, which only saves time. */
export async function generate(
  inputs: Files,
  templates: Files,
  present: Files = new Map(),
): Promise<Generated> {
  const model = buildModel(inputs, templates);
  const modules = [
    await emitTypes(model),
    emitTables(model),
    emitRules(model),
    emitPatterns(model),
    emitShapes(model),
    emitGuards(model),
    ...emitBuilders(model),
    emitIndex(model),
  ];
  const editorSchemas = model.kinds.map((kind) => {
    const schema = { $comment: BANNER, ...emitEditorSchema(kind) };
    return [`schemas/${kind.id}.json`, JSON.stringify(schema)] as const;
  });
  const unformatted = [
    ...link(modules, templates),
    ...editorSchemas,
    ["rules.md", emitReference(model)] as const,
  ];
  const asTheyAre = [...templates, [API_FILE, emitApi(model)] as const];
  const formatted = await formatAll(withBanners(unformatted), present);
  return { files: new Map([...formatted, ...withBanners(asTheyAre)]), removable: model.removable };
}

function withBanners(files: readonly (readonly [string, string])[]): Files {
  return new Map(files.map(([path, text]) => [path, withBanner(path, text)]));
}
