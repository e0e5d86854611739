// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** What every builder can do, whatever its kind's keys are. */
import type { Builders } from "../builders/shared.js";
import type { HookProblem, Unfinished } from "../problems.js";
import type { Definitions, HookName, Kind } from "../types.js";
import { type Draft, finish, type Step, withStep } from "./draft.js";
import type { Checked, OrAnyText, Unless } from "./refusals.js";
import { stringify } from "./stringify.js";
import { isMapping, type Mapping } from "./values.js";

/** The key of a builder's state, which the package does not export. */
export const STATE = Symbol("state");

interface State<K extends Kind, Has extends string> {
  readonly kind: K;
  readonly draft: Draft;
  readonly next: <Facts extends string>(draft: Draft) => Builders<Facts>[K];
  /** Never set. As a parameter, `Has` lets a builder that knows more stand in for one that knows less. */
  readonly has?: (fact: Has) => void;
}

/** A builder of the kind, whatever the compiler knows of it. */
export interface AnyBuilder<K extends Kind> {
  readonly [STATE]: State<K, never>;
}

/** The facts that hold for every builder in a union. */
export type FactsOf<B> = [B] extends [{ readonly [STATE]: { has?: (fact: infer Has) => void } }]
  ? Extract<Has, string>
  : never;

/** What a builder still needs. It names no kind, so that a union of kinds can be finished too. */
type Lacks<B> = B extends { readonly [STATE]: { kind: infer K extends Kind } }
  ? Unfinished<FactsOf<B>>[K]
  : never;

type Finished<B> = B & Unless<Lacks<B>>;

/** A new builder with one more step. */
export function proceed<K extends Kind, Facts extends string>(
  builder: AnyBuilder<K>,
  step: Step,
): Builders<Facts>[K] {
  const { draft, next } = builder[STATE];
  return next<Facts>(withStep(draft, step));
}

/** The attributes of a variant, with the tag that its method implies. */
export function withTag(attributes: unknown, tag: Mapping): unknown {
  if (attributes === undefined) return tag;
  return isMapping(attributes) ? { ...attributes, ...tag } : attributes;
}

/** `Has` is the facts that the compiler knows, such as `"version" | "plugs.cache"`. */
export abstract class Builder<K extends Kind, in Has extends string> {
  readonly [STATE]: State<K, Has>;

  protected constructor(kind: K, draft: Draft, next: State<K, Has>["next"]) {
    this[STATE] = { kind, draft, next };
  }

  /** Adds a hook's script: inline in a sketch, and otherwise as one of `files()`. */
  hook<Name extends OrAnyText<HookName>>(
    name: Checked<Name, HookProblem<Name>>,
    script: string,
  ): Builders<Has>[K] {
    return proceed(this, { op: "hook", name, value: script });
  }

  /**
   * Runs shared or conditional steps without breaking the chain.
   *
   * @example
   * inProjectSdk("kit").apply((sdk) => (hasGpu ? sdk.gpuPlug() : sdk));
   */
  apply<Next extends AnyBuilder<K>>(
    steps: (builder: this) => Next,
  ): Builders<Has | FactsOf<Next>>[K] {
    const { draft, next } = steps(this)[STATE];
    return next(draft);
  }

  /**
   * The definition, as plain data.
   *
   * @throws DefinitionError with a diagnostic for every mistake.
   */
  build<Self>(this: Finished<Self>): Definitions[K];
  build(): Definitions[K] {
    return finish(this[STATE].kind, this[STATE].draft).definition;
  }

  /** The definition, as YAML. Throws as `build()` does. */
  toYaml<Self>(this: Finished<Self>): string;
  toYaml(): string {
    const { kind, draft } = this[STATE];
    return stringify(kind, finish(kind, draft).definition);
  }

  /** The text of the definition and of each hook, by relative path. Throws as `build()` does. */
  files<Self>(this: Finished<Self>): Record<string, string>;
  files(): Record<string, string> {
    return finish(this[STATE].kind, this[STATE].draft).files();
  }
}
