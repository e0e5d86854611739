/** The definition and the files that come of a builder's steps. */
import type { RuleCode } from "../rules.js";
import { kinds } from "../tables.js";
import type { Definitions, Kind } from "../types.js";
import { captureCallSite } from "./call-sites.js";
import { DefinitionError, diagnose, isError, type Result } from "./diagnostic.js";
import type { Draft } from "./draft.js";
import { placeFiles } from "./placement.js";
import { Replay, withCallSite } from "./replay.js";
import { stringify } from "./stringify.js";
import { show } from "./text.js";
import { validate } from "./validate.js";
import { isMapping, isString } from "./values.js";

interface Product<K extends Kind> {
  readonly definition: Definitions[K];
  readonly yaml: () => string;
  readonly files: () => Record<string, string>;
}

export function evaluate<K extends Kind>(kind: K, draft: Draft): Result<Product<K>> {
  const replay = new Replay(kind, draft);
  const result = validate(kind, replay.data);
  const diagnostics = [
    ...result.diagnostics.map((each) => withCallSite(each, replay.callSiteOf(each.path))),
    ...replay.diagnostics,
  ];
  if (!result.ok) return { ok: false, diagnostics };
  const placement = placeFiles(kind, result.value[kinds[kind].startsWith], replay.place);
  if ("code" in placement) diagnostics.push(withCallSite(placement, replay.place?.callSite));
  if ("code" in placement || diagnostics.some(isError)) return { ok: false, diagnostics };

  const yaml = (): string =>
    replay.modelines.map((line) => `# ${line}\n`).join("") + stringify(kind, result.value);
  const files = (): Record<string, string> => {
    const { file, hooksFolder } = placement;
    const written = { [file]: yaml() };
    if (hooksFolder !== undefined) {
      for (const [hook, script] of replay.scripts) written[`${hooksFolder}/${hook}`] = script;
    }
    return written;
  };
  return { ok: true, value: { definition: result.value, yaml, files }, diagnostics };
}

export function finish<K extends Kind>(kind: K, draft: Draft): Product<K> {
  const result = evaluate(kind, draft);
  if (result.ok) return result.value;
  const { label, startsWith } = kinds[kind];
  const { data } = new Replay(kind, draft);
  const name = isMapping(data) ? data[startsWith] : undefined;
  const subject = isString(name) ? `${show(name)}, ${label},` : `The definition of ${label}`;
  throw new DefinitionError(subject, result.diagnostics);
}

/** For a method that another kind has. The compiler refuses it too, but configs often run without one. */
export function forbiddenKey(kind: Kind, code: RuleCode, key: string): DefinitionError {
  const diagnostic = withCallSite(diagnose(code, [key], { key: `'${key}'` }), captureCallSite());
  return new DefinitionError(`The definition of ${kinds[kind].label}`, [diagnostic]);
}
