/** What every builder can do, whatever its kind's keys are. */
import type { Result } from "../validation/diagnostic.js";
import type { KindSpec } from "../validation/spec.js";
import { isMapping, type Mapping } from "../values/values.js";
import { type Draft, type Step, withStep } from "./draft.js";
import { type CallSites, evaluate, finish, nameIn, type Product } from "./finish.js";
import type { PlaceOptions } from "./placement.js";

/** The key of a builder's state, which the package does not export. */
export const STATE = Symbol("state");

interface State<K, Definition, Has> {
  readonly kind: K;
  readonly spec: KindSpec<Definition>;
  readonly draft: Draft;
  /** Never set. As a parameter, `Has` lets a builder that knows more stand in for one that knows less. */
  readonly has?: (fact: Has) => void;
}

/** A builder of the kind, whatever the compiler knows of it. */
export interface AnyBuilder<K = string> {
  readonly [STATE]: State<K, unknown, never>;
}

/** The facts that hold for every builder in a union. */
export type FactsOf<B> = [B] extends [{ readonly [STATE]: { has?: (fact: infer Has) => void } }]
  ? Extract<Has, string>
  : never;

/** The builder's class, with another draft. Facts exist only for the compiler, so the caller states them. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
function withDraft<Next>(builder: AnyBuilder, draft: Draft): Next {
  return new (builder.constructor as new (draft: Draft) => Next)(draft);
}

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function addStep<Next>(builder: AnyBuilder, step: Step): Next {
  return withDraft(builder, withStep(builder[STATE].draft, step));
}

const NO_BUILDER = "the steps of apply() must return the builder";

/** Steps that are typed for several kinds may return any of them. */
export type StepErrors<Next, K> = unknown extends Next
  ? never
  : [Next] extends [AnyBuilder]
    ? K extends Next[typeof STATE]["kind"]
      ? never
      : "the steps of apply() must return a builder of the same kind"
    : typeof NO_BUILDER;

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function applySteps<B extends AnyBuilder, Next>(
  builder: B,
  steps: (builder: B) => unknown,
): Next {
  const result = steps(builder);
  if (!isBuilder(result)) throw new TypeError(NO_BUILDER);
  return withDraft(result, result[STATE].draft);
}

/** The name that the builder has been given last. */
export function nameOf({ [STATE]: { spec, draft: last } }: AnyBuilder): string {
  for (let draft: Draft | undefined = last; draft; draft = draft.previous) {
    const { step } = draft;
    if (step.op === "set" && step.key === spec.startsWith) return String(step.value);
    if (step.op === "from") return nameIn(spec, step.value) ?? "";
  }
  return "";
}

export function isBuilder(value: unknown): value is AnyBuilder {
  return typeof value === "object" && value !== null && STATE in value;
}

/** The attributes of a variant, with the tag that its method implies. */
export function withTag(attributes: unknown, tag: Mapping): unknown {
  if (attributes === undefined) return tag;
  return isMapping(attributes) ? { ...attributes, ...tag } : attributes;
}

/** `Has` is the facts that the compiler knows, such as `"version" | "plugs.cache"`. */
export abstract class Builder<K extends string, Definition, in Has extends string> {
  readonly [STATE]: State<K, Definition, Has>;

  protected constructor(kind: K, spec: KindSpec<Definition>, draft: Draft) {
    this[STATE] = { kind, spec, draft };
  }

  /**
   * Sets where `files()` puts the definition. The path is relative, and ends in one of the kind's
   * locations, in which `{name}` may stand for the name. The hooks follow it.
   */
  at(path: string, options?: PlaceOptions): this {
    return addStep(this, {
      op: "at",
      value: path,
      hooks: options?.hooks,
      literal: options?.literal,
    });
  }

  /** Adds a comment for editors above the YAML, such as `yaml-language-server: $schema=…`. */
  modeline(text: string): this {
    return addStep(this, { op: "modeline", value: text });
  }

  /** The definition, or else its mistakes. Warnings come with either. It never throws. */
  validate(): Result<Definition> {
    const result = evaluate(this[STATE].spec, this[STATE].draft);
    return result.ok ? { ...result, value: result.value.definition } : result;
  }
}

export function callSitesOf(builder: unknown): CallSites {
  return isBuilder(builder)
    ? finish(builder[STATE].spec, builder[STATE].draft).callSites()
    : new Map();
}

export function productOf<Definition>({
  [STATE]: { spec, draft },
}: Builder<string, Definition, never>): Product<Definition> {
  return finish(spec, draft);
}
