/** Runs a builder's steps, to give its data and its hooks. */
import { diagnose, type Diagnostic, type Path } from "../validation/diagnostic.js";
import type { KindSpec } from "../validation/spec.js";
import { didYouMean } from "../values/suggest.js";
import { listOf, show } from "../values/text.js";
import { copyOf, isList, isListed, isMapping, isString, own, put } from "../values/values.js";
import type { CallSite } from "./call-sites.js";
import { type Draft, type Held, oldestFirst, type Step } from "./draft.js";
import { hasValues, identityOf } from "./items.js";

type Section = Record<string, unknown>;

/** What messages call the hooks that go into files. */
export const HOOKS = "hooks";

/** The replay owns its copy of the data, and may change it. */
function isWritable(value: unknown): value is Section {
  return isMapping(value);
}

export class Replay {
  data: unknown = {};
  /** The hooks that go into files of their own. */
  readonly scripts: Section = {};
  /** The builders that items of the data stand for. */
  readonly held = new Map<unknown, Held>();
  readonly modelines: string[] = [];
  place: (Step & { op: "at"; callSite: CallSite | undefined }) | undefined;
  /** Mistakes that the data no longer shows, such as a name used twice. */
  readonly diagnostics: Diagnostic[] = [];
  /** The call that last set each key or entry, by its path. */
  readonly #callSites = new Map<string, CallSite>();
  /** The same for the items of lists, whose indexes may change. */
  readonly #itemCallSites = new Map<unknown, CallSite | undefined>();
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
    const [key = "", index] = path;
    const list = isMapping(this.data) ? this.data[key] : undefined;
    const ofItem = isList(list) ? this.#itemCallSites.get(list[Number(index)]) : undefined;
    const ofPath = (length: number): CallSite | undefined =>
      this.#callSites.get(JSON.stringify(path.slice(0, length)));
    return ofItem ?? ofPath(2) ?? ofPath(1) ?? ofPath(0);
  }

  #run(step: Step, value: unknown): void {
    if (this.#callSites.size === 0) this.#record([]);
    const inline = this.spec.hooks?.field;
    switch (step.op) {
      case "from":
        this.data = value;
        break;
      case "set":
        this.#set(step.key, value);
        break;
      case "extend":
        this.#extend(step.key, value);
        break;
      case "add":
        this.#add(this.#section(step.key), step.key, step.name, value);
        break;
      case "remove":
        this.#remove(step.key, value);
        break;
      case "append":
        this.#append(step.key, value, step.held);
        break;
      case "removeItems":
        this.#removeItems(step.key, value);
        break;
      case "hook":
      case "appendHook":
        this.#addHook(step.name, value, step.op === "appendHook");
        break;
      case "removeHook":
        if (inline === undefined) this.#removeFrom(this.scripts, HOOKS, value);
        else this.#remove(inline, value);
        break;
      case "at":
        this.place = { ...step, callSite: this.#current };
        break;
      case "modeline":
        this.#addModeline(value);
    }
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
    if (isList(entries) && isList(this.data[key])) {
      for (const item of entries) this.#append(key, item);
    } else if (this.data[key] === undefined || !isMapping(entries)) this.#set(key, entries);
    else {
      for (const [name, value] of Object.entries(entries)) {
        this.#add(this.#section(key), key, name, value);
      }
    }
  }

  /** Unset where the data has no mapping there, which `validate` will say. */
  #section(key: string): Section | undefined {
    const section = isWritable(this.data) ? (this.data[key] ??= {}) : undefined;
    return isWritable(section) ? section : undefined;
  }

  #add(section: Section | undefined, key: string, name: unknown, value: unknown): void {
    if (section === undefined) return;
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

  /** A section that this leaves empty goes too. */
  #remove(key: string, name: unknown): void {
    const section = this.#section(key);
    if (section === undefined) return;
    this.#removeFrom(section, key, name);
    if (Object.keys(section).length === 0) this.#set(key, undefined);
  }

  #removeFrom(section: Section, key: string, name: unknown): void {
    if (isString(name) && Object.hasOwn(section, name)) Reflect.deleteProperty(section, name);
    else this.#reportAbsent(key, name, Object.keys(section));
  }

  #append(key: string, item: unknown, held?: Held): void {
    const list: unknown = isWritable(this.data) ? (this.data[key] ??= []) : undefined;
    if (Array.isArray(list)) list.push(item);
    if (this.#current) this.#itemCallSites.set(item, this.#current);
    if (held) this.held.set(item, held);
  }

  #removeItems(key: string, given: unknown): void {
    const list = isMapping(this.data) ? (this.data[key] ?? []) : undefined;
    if (!isList(list) || !isMapping(given)) return;
    const identity = identityOf(this.spec, key);
    const kept = list.filter((item) => !hasValues(item, given, identity));
    if (kept.length === list.length) {
      this.#reportAbsent(key, Object.values(given).map(String).join(" "), []);
    }
    for (const item of list) if (hasValues(item, given, identity)) this.held.delete(item);
    this.#set(key, kept.length > 0 ? kept : undefined);
  }

  #reportAbsent(key: string, name: unknown, present: readonly string[]): void {
    const hint = didYouMean(name, present) ?? "Only what the builder has can be removed.";
    this.#report(
      diagnose(this.spec.core.unknownKey, [key, String(name)], { owner: show(key) }, hint),
    );
  }

  /** Inline hooks are data, which `validate` checks. Those in files are checked here. */
  #addHook(given: unknown, script: unknown, appends: boolean): void {
    const { hooks, core } = this.spec;
    const name = String(given);
    const key = hooks?.field ?? HOOKS;
    const section = hooks?.field === undefined ? this.scripts : this.#section(key);
    const earlier = appends && section ? own(section, name) : undefined;
    if (section === this.scripts && !isListed(core.hookNames, name)) {
      const details = { value: show(name), accepted: listOf(core.hookNames) };
      this.#report(
        diagnose(core.unknownHook, [key, name], details, didYouMean(name, core.hookNames)),
      );
    } else if (!isString(script)) {
      this.#report(
        diagnose(core.wrongType, [key, name], { accepted: "text", value: show(script) }),
      );
    } else if (section && isString(earlier)) {
      section[name] = earlier + (earlier === "" || earlier.endsWith("\n") ? "" : "\n") + script;
    } else {
      this.#add(section, key, name, script);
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
