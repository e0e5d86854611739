/** The definition and the files that come of a builder's steps. */
import {
  DefinitionError,
  diagnose,
  isError,
  type Result,
  type Rule,
} from "../validation/diagnostic.js";
import type { KindSpec } from "../validation/spec.js";
import { validateWith } from "../validation/validate.js";
import { show } from "../values/text.js";
import { isMapping, isString } from "../values/values.js";
import { stringifyWith } from "../yaml/stringify.js";
import { captureCallSite } from "./call-sites.js";
import type { Draft } from "./draft.js";
import { withIntegersAsText } from "./integers.js";
import { placeFiles } from "./placement.js";
import { Replay, withCallSite } from "./replay.js";

export interface Product<Definition> {
  readonly definition: Definition;
  readonly yaml: () => string;
  readonly files: () => Record<string, string>;
}

export function evaluate<Definition>(
  spec: KindSpec<Definition>,
  draft: Draft,
): Result<Product<Definition>> {
  const replay = new Replay(spec, draft);
  const result = validateWith(spec, withIntegersAsText(spec.shape, spec.kind, replay.data));
  const diagnostics = [
    ...result.diagnostics.map((each) => withCallSite(each, replay.callSiteOf(each.path))),
    ...replay.diagnostics,
  ];
  if (!result.ok) return { ok: false, diagnostics };
  const placement = placeFiles(spec, nameIn(spec, replay.data) ?? "", replay.place);
  if ("code" in placement) diagnostics.push(withCallSite(placement, replay.place?.callSite));
  if ("code" in placement || diagnostics.some(isError)) return { ok: false, diagnostics };

  const yaml = (): string =>
    replay.modelines.map((line) => `# ${line}\n`).join("") + stringifyWith(spec, result.value);
  const files = (): Record<string, string> => {
    const { file, hooksFolder } = placement;
    const written = { [file]: yaml() };
    if (hooksFolder !== undefined) {
      for (const [hook, script] of Object.entries(replay.scripts)) {
        written[`${hooksFolder}/${hook}`] = String(script);
      }
    }
    return written;
  };
  return { ok: true, value: { definition: result.value, yaml, files }, diagnostics };
}

export function finish<Definition>(spec: KindSpec<Definition>, draft: Draft): Product<Definition> {
  const result = evaluate(spec, draft);
  if (result.ok) return result.value;
  throw new DefinitionError(subjectOf(spec, draft), result.diagnostics);
}

export function nameIn({ startsWith }: KindSpec, data: unknown): string | undefined {
  const name = isMapping(data) ? data[startsWith] : undefined;
  return isString(name) ? name : undefined;
}

function subjectOf(spec: KindSpec, draft: Draft): string {
  const name = nameIn(spec, new Replay(spec, draft).data);
  return name === undefined ? `The definition of ${spec.label}` : `${show(name)}, ${spec.label},`;
}

/** For a method that another kind has. The compiler refuses it too, but configs often run without one. */
export function forbiddenKey({ label }: KindSpec, rule: Rule, key: string): DefinitionError {
  const diagnostic = withCallSite(diagnose(rule, [key], { key: `'${key}'` }), captureCallSite());
  return new DefinitionError(`The definition of ${label}`, [diagnostic]);
}
