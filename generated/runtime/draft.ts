// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** What a builder has been told so far, and the definition and files that come of it. */
import { hookNames, kinds } from "../tables.js";
import type { Definitions, Kind } from "../types.js";
import { DefinitionError, diagnose, type Diagnostic } from "./diagnostic.js";
import { stringify } from "./stringify.js";
import { didYouMean } from "./suggest.js";
import { fill, listOf, show } from "./text.js";
import { validate } from "./validate.js";
import { copyOf, isListed, isMapping, isString, put } from "./values.js";

export type Step =
  | { readonly op: "from"; readonly value: unknown }
  | { readonly op: "set"; readonly key: string; readonly value: unknown }
  | { readonly op: "extend"; readonly key: string; readonly value: unknown }
  | { readonly op: "add"; readonly key: string; readonly name: string; readonly value: unknown }
  | { readonly op: "hook"; readonly name: string; readonly value: unknown };

/** A linked list of steps. Builders share its tail, so a step costs the same however many precede it. */
export interface Draft {
  readonly step: Step;
  readonly previous: Draft | undefined;
}

/** The value is copied, so that a later change to it does not reach the builder. */
export function withStep(previous: Draft | undefined, step: Step): Draft {
  return { step: { ...step, value: copyOf(step.value) }, previous };
}

interface Outcome<K extends Kind> {
  readonly definition: Definitions[K];
  readonly files: () => Record<string, string>;
}

export function finish<K extends Kind>(kind: K, draft: Draft): Outcome<K> {
  const { data, scripts, diagnostics } = replay(kind, draft);
  const result = validate(kind, data);
  const { file, hooks, label, startsWith } = kinds[kind];
  const name = isMapping(data) ? data[startsWith] : undefined;
  if (!result.ok || diagnostics.length > 0) {
    const subject = isString(name) ? `${show(name)}, ${label},` : `The definition of ${label}`;
    throw new DefinitionError(subject, [...result.diagnostics, ...diagnostics]);
  }
  const place = (template: string): string => fill(template, { [startsWith]: String(name) });
  const files = (): Record<string, string> => {
    const written = { [place(file)]: stringify(kind, result.value) };
    if ("folder" in hooks) {
      for (const [hook, script] of scripts) written[`${place(hooks.folder)}/${hook}`] = script;
    }
    return written;
  };
  return { definition: result.value, files };
}

interface Replay {
  data: unknown;
  /** The hooks that go into files of their own. */
  readonly scripts: Map<string, string>;
  /** Mistakes that the data no longer shows, such as a name used twice. */
  readonly diagnostics: Diagnostic[];
}

function replay(kind: Kind, last: Draft): Replay {
  const steps: Step[] = [];
  for (let draft: Draft | undefined = last; draft; draft = draft.previous) steps.push(draft.step);

  const { hooks } = kinds[kind];
  const state: Replay = { data: {}, scripts: new Map(), diagnostics: [] };
  for (const step of steps.reverse()) {
    const value = copyOf(step.value);
    if (step.op === "from") state.data = value;
    else if (step.op === "set") setField(state, step.key, value);
    else if (step.op === "extend") addEntries(state, step.key, value);
    else if (step.op === "add") addEntry(state, step.key, step.name, value);
    else if ("field" in hooks) addEntry(state, hooks.field, step.name, value);
    else addScript(state, step.name, value);
  }
  return state;
}

/** The replay owns its copy of the data, and may change it. */
function isWritable(value: unknown): value is Record<string, unknown> {
  return isMapping(value);
}

function setField({ data }: Replay, key: string, value: unknown): void {
  if (!isWritable(data)) return;
  if (value === undefined) Reflect.deleteProperty(data, key);
  else data[key] = value;
}

function addEntries(state: Replay, key: string, entries: unknown): void {
  if (entries === undefined || !isWritable(state.data)) return;
  if (state.data[key] === undefined || !isMapping(entries)) state.data[key] = entries;
  else for (const [name, value] of Object.entries(entries)) addEntry(state, key, name, value);
}

function addEntry({ data, diagnostics }: Replay, key: string, name: unknown, value: unknown): void {
  // Where the data is no mapping, `validate` says so.
  const section = isWritable(data) ? (data[key] ??= {}) : undefined;
  if (!isWritable(section)) return;
  if (!isString(name)) {
    const details = { key: `a name in ${show(key)}`, accepted: "text", value: show(name) };
    diagnostics.push(diagnose("wrong-type", [key], details));
  } else if (Object.hasOwn(section, name)) {
    diagnostics.push(diagnose("duplicate-key", [key, name]));
  } else {
    put(section, name, value);
  }
}

function addScript({ scripts, diagnostics }: Replay, name: string, script: unknown): void {
  const path = ["hooks", name];
  if (!isListed(hookNames, name)) {
    const details = { value: show(name), accepted: listOf(hookNames) };
    diagnostics.push(diagnose("unknown-hook", path, details, didYouMean(name, hookNames)));
  } else if (!isString(script)) {
    diagnostics.push(diagnose("wrong-type", path, { accepted: "text", value: show(script) }));
  } else if (scripts.has(name)) {
    diagnostics.push(diagnose("duplicate-key", path));
  } else {
    scripts.set(name, script);
  }
}
