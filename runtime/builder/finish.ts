/** The definition and the files that come of a builder's steps. */
import { stringifyWith } from "../dialects/stringify.js";
import {
  DefinitionError,
  diagnose,
  type Diagnostic,
  isError,
  type Path,
  type Result,
  type Rule,
} from "../validation/diagnostic.js";
import type { KindSpec } from "../validation/spec.js";
import { validateWith } from "../validation/validate.js";
import { show } from "../values/text.js";
import { isMapping, isString } from "../values/values.js";
import { captureCallSite } from "./call-sites.js";
import type { Draft } from "./draft.js";
import { withIntegersAsText } from "./integers.js";
import { placeFiles, withName } from "./placement.js";
import { HOOKS, Replay, withCallSite } from "./replay.js";

/** For each file, by its path: the `file:line` of the call that set what it has at a path. */
export type CallSites = ReadonlyMap<string, (path: Path) => string | undefined>;

export interface Product<Definition> {
  readonly callSites: () => CallSites;
  readonly definition: Definition;
  readonly yaml: () => string;
  readonly files: () => Record<string, string>;
}

/** A builder's outcome, and what its holder needs to know of it. */
interface Evaluation<Definition> {
  readonly result: Result<Product<Definition>>;
  readonly replay: Replay;
  /** Set if `at()` has taken the files out of the root that was asked for. */
  readonly strayFile?: string | undefined;
}

export function evaluate<Definition>(
  spec: KindSpec<Definition>,
  draft: Draft,
): Result<Product<Definition>> {
  return evaluateIn("", spec, draft).result;
}

/** `root` is where the files go if `at()` was not called. */
function evaluateIn<Definition>(
  root: string,
  spec: KindSpec<Definition>,
  draft: Draft,
): Evaluation<Definition> {
  const replay = new Replay(spec, draft);
  const data = withIntegersAsText(spec.shape, spec.kind, replay.data);
  const name = nameIn(spec, data) ?? "";
  const place = replay.place ?? { value: root + withName(spec, spec.file, name), literal: true };
  const placement = placeFiles(spec, name, place);
  const held = evaluateHeld(replay, "root" in placement ? placement.root : "");

  const listed = [...held].flatMap(([name, { result }]) =>
    result.ok && isMapping(result.value.definition)
      ? [[name, result.value.definition] as const]
      : [],
  );
  const checked = validateWith(spec, data, Object.fromEntries(listed));
  const diagnostics = [
    ...checked.diagnostics.map((each) => {
      const source = each.sdk === undefined ? replay : held.get(each.sdk)?.replay;
      return withCallSite(each, source?.callSiteOf(each.path));
    }),
    ...replay.diagnostics,
    ...[...held].flatMap(([sdk, evaluation]) => checkStray(spec, sdk, evaluation)),
    ...[...held].flatMap(([sdk, { result }]) =>
      result.diagnostics.map((each) => ({ ...each, sdk })),
    ),
  ];
  // A wrong name makes for a wrong path, which is then no mistake of its own.
  if (checked.ok && "code" in placement) {
    diagnostics.push(withCallSite(placement, replay.place?.callSite));
  }
  if (!checked.ok || "code" in placement || diagnostics.some(isError)) {
    return { result: { ok: false, diagnostics }, replay };
  }

  const yaml = (): string =>
    replay.modelines.map((line) => `# ${line}\n`).join("") + stringifyWith(spec, checked.value);
  const files = (): Record<string, string> => {
    const { file, hooksFolder } = placement;
    const written = { [file]: yaml() };
    for (const [hook, script] of Object.entries(replay.scripts)) {
      if (hooksFolder !== undefined) written[`${hooksFolder}/${hook}`] = String(script);
    }
    for (const { result } of held.values()) {
      if (result.ok) Object.assign(written, result.value.files());
    }
    return written;
  };
  const callSites = (): CallSites =>
    new Map([
      [placement.file, (path: Path) => replay.callSiteOf(path)?.()],
      ...Object.keys(replay.scripts).map(
        (hook) =>
          [
            `${placement.hooksFolder ?? ""}/${hook}`,
            () => replay.callSiteOf([HOOKS, hook])?.(),
          ] as const,
      ),
      ...[...held.values()].flatMap(({ result }) =>
        result.ok ? [...result.value.callSites()] : [],
      ),
    ]);
  return {
    result: { ok: true, value: { definition: checked.value, yaml, files, callSites }, diagnostics },
    replay,
    strayFile: placement.root === root ? undefined : placement.file,
  };
}

/** Only a warning, since the files may be meant for a folder that is linked into place. */
function checkStray(
  { core, label }: KindSpec,
  sdk: string,
  { strayFile, replay }: Evaluation<unknown>,
): Diagnostic[] {
  if (strayFile === undefined) return [];
  const details = {
    key: "the path of at()",
    accepted: `in the project of ${label} that lists it`,
    value: show(strayFile),
  };
  const warning = diagnose({ ...core.unknownValue, severity: "warning" }, [], details);
  return [withCallSite({ ...warning, sdk }, replay.place?.callSite)];
}

function evaluateHeld({ held }: Replay, root: string): Map<string, Evaluation<unknown>> {
  return new Map(
    [...held.values()].map(({ spec, draft }) => {
      const evaluation = evaluateIn(root, spec, draft);
      return [nameIn(spec, evaluation.replay.data) ?? "", evaluation];
    }),
  );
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
