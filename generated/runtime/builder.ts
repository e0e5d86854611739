// Generated from schemas/ and templates/ by `npm run generate`. Do not edit.

/** What every builder can do, whatever its kind's keys are. */
import type { Builders } from "../builders/shared.js";
import type { HookProblem, Unfinished } from "../problems.js";
import type { Definitions, HookName, Kind } from "../types.js";
import type { Result } from "./diagnostic.js";
import { type Draft, type Step, withStep } from "./draft.js";
import { evaluate, finish } from "./finish.js";
import type { PlaceOptions } from "./placement.js";
import type { Checked, OrAnyText, Unless } from "./refusals.js";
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
   * Sets where `files()` puts the definition. The path is relative, and ends in one of the kind's
   * locations. The hooks follow it.
   */
  at(path: string, options?: PlaceOptions): Builders<Has>[K] {
    return proceed(this, { op: "at", value: path, hooks: options?.hooks });
  }

  /** Adds a comment for editors above the YAML, such as `yaml-language-server: $schema=…`. */
  modeline(text: string): Builders<Has>[K] {
    return proceed(this, { op: "modeline", value: text });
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
    const result: Partial<Next> | undefined = steps(this);
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- Configs run unchecked.
    const state = result?.[STATE];
    if (state === undefined) throw new TypeError("the steps of apply() must return the builder");
    return state.next(state.draft);
  }

  /** The definition, or else its mistakes. Warnings come with either. It never throws. */
  validate(): Result<Definitions[K]> {
    const result = evaluate(this[STATE].kind, this[STATE].draft);
    return result.ok ? { ...result, value: result.value.definition } : result;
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
    return finish(this[STATE].kind, this[STATE].draft).yaml();
  }

  /** The text of the definition and of each hook, by relative path. Throws as `build()` does. */
  files<Self>(this: Finished<Self>): Record<string, string>;
  files(): Record<string, string> {
    return finish(this[STATE].kind, this[STATE].draft).files();
  }
}
