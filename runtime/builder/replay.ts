/** Runs a builder's steps, to give its data and its hooks. */
import { diagnose, type Diagnostic, type Path } from "../validation/diagnostic.js";
import type { KindSpec } from "../validation/spec.js";
import { didYouMean } from "../values/suggest.js";
import { listOf, show } from "../values/text.js";
import { copyOf, isListed, isMapping, isString, put } from "../values/values.js";
import type { CallSite } from "./call-sites.js";
import { type Draft, oldestFirst, type Step } from "./draft.js";

/** The replay owns its copy of the data, and may change it. */
function isWritable(value: unknown): value is Record<string, unknown> {
  return isMapping(value);
}

export class Replay {
  data: unknown = {};
  /** The hooks that go into files of their own. */
  readonly scripts = new Map<string, string>();
  readonly modelines: string[] = [];
  place: (Step & { op: "at"; callSite: CallSite | undefined }) | undefined;
  /** Mistakes that the data no longer shows, such as a name used twice. */
  readonly diagnostics: Diagnostic[] = [];
  /** The call that last set each key or entry, by its path. */
  readonly #callSites = new Map<string, CallSite>();
  #current: CallSite | undefined;

  constructor(
    readonly spec: KindSpec,
    last: Draft,
  ) {
    for (const { step, callSite } of oldestFirst(last)) {
      this.#current = callSite;
      this.#run(step, copyOf(step.value));
    }
  }

  /** The call that set what is at the path, or else the nearest thing around it. */
  callSiteOf(path: Path): CallSite | undefined {
    return [2, 1, 0]
      .map((length) => this.#callSites.get(JSON.stringify(path.slice(0, length))))
      .find(Boolean);
  }

  #run(step: Step, value: unknown): void {
    if (this.#callSites.size === 0) this.#record([]);
    const { hooks } = this.spec;
    if (step.op === "set") this.#set(step.key, value);
    else if (step.op === "extend") this.#extend(step.key, value);
    else if (step.op === "add") this.#add(step.key, step.name, value);
    else if (step.op === "at") this.place = { ...step, callSite: this.#current };
    else if (step.op === "modeline") this.#addModeline(value);
    else if (step.op !== "hook") this.data = value;
    else if (hooks?.field !== undefined) this.#add(hooks.field, step.name, value);
    else this.#addScript(step.name, value);
  }

  #record(path: Path): void {
    if (this.#current) this.#callSites.set(JSON.stringify(path), this.#current);
  }

  #report(diagnostic: Diagnostic): void {
    this.diagnostics.push(withCallSite(diagnostic, this.#current));
  }

  #set(key: string, value: unknown): void {
    if (!isWritable(this.data)) return;
    this.#record([key]);
    if (value === undefined) Reflect.deleteProperty(this.data, key);
    else this.data[key] = value;
  }

  #extend(key: string, entries: unknown): void {
    if (entries === undefined || !isWritable(this.data)) return;
    if (this.data[key] === undefined || !isMapping(entries)) this.#set(key, entries);
    else for (const [name, value] of Object.entries(entries)) this.#add(key, name, value);
  }

  #add(key: string, name: unknown, value: unknown): void {
    // Where the data is no mapping, `validate` says so.
    const section = isWritable(this.data) ? (this.data[key] ??= {}) : undefined;
    if (!isWritable(section)) return;
    if (!isString(name)) {
      const details = { key: `a name in ${show(key)}`, accepted: "text", value: show(name) };
      this.#report(diagnose(this.spec.core.wrongType, [key], details));
    } else if (Object.hasOwn(section, name)) {
      this.#report(diagnose(this.spec.core.duplicateKey, [key, name]));
    } else {
      this.#record([key, name]);
      put(section, name, value);
    }
  }

  #addScript(name: string, script: unknown): void {
    const { hookNames } = this.spec.core;
    const path = ["hooks", name];
    if (!isListed(hookNames, name)) {
      const details = { value: show(name), accepted: listOf(hookNames) };
      this.#report(
        diagnose(this.spec.core.unknownHook, path, details, didYouMean(name, hookNames)),
      );
    } else if (!isString(script)) {
      this.#report(
        diagnose(this.spec.core.wrongType, path, { accepted: "text", value: show(script) }),
      );
    } else if (this.scripts.has(name)) {
      this.#report(diagnose(this.spec.core.duplicateKey, path));
    } else {
      this.scripts.set(name, script);
    }
  }

  /** Anything that could end the comment would let the rest be read as YAML. */
  #addModeline(text: unknown): void {
    if (isString(text) && !/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/u.test(text)) {
      this.modelines.push(text);
    } else {
      const details = { key: "a modeline", accepted: "one line of text", value: show(text) };
      this.#report(diagnose(this.spec.core.wrongType, [], details));
    }
  }
}

export function withCallSite(diagnostic: Diagnostic, site: CallSite | undefined): Diagnostic {
  const callSite = site?.();
  return callSite === undefined ? diagnostic : { ...diagnostic, callSite };
}
