/** What a builder has been told so far. */
import type { KindSpec } from "../validation/spec.js";
import { copyOf } from "../values/values.js";
import { type CallSite, captureCallSite } from "./call-sites.js";

export type Step =
  | { readonly op: "from" | "modeline"; readonly value: unknown }
  | { readonly op: "set" | "extend"; readonly key: string; readonly value: unknown }
  | { readonly op: "add"; readonly key: string; readonly name: unknown; readonly value: unknown }
  | { readonly op: "remove" | "removeItems"; readonly key: string; readonly value: unknown }
  | {
      readonly op: "append";
      readonly key: string;
      readonly value: unknown;
      readonly held?: Held | undefined;
    }
  | { readonly op: "hook" | "appendHook"; readonly name: unknown; readonly value: unknown }
  | { readonly op: "removeHook"; readonly value: unknown }
  | {
      readonly op: "at";
      readonly value: unknown;
      readonly hooks: unknown;
      readonly literal?: unknown;
    };

/** A builder that another one lists. */
export interface Held {
  readonly spec: KindSpec;
  readonly draft: Draft;
}

/** A linked list of steps. Builders share its tail, so a step costs the same however many precede it. */
export interface Draft {
  readonly step: Step;
  readonly callSite: CallSite | undefined;
  readonly previous: Draft | undefined;
}

/** The value is copied, so that a later change to it does not reach the builder. */
export function withStep(previous: Draft | undefined, step: Step): Draft {
  return { step: { ...step, value: copyOf(step.value) }, callSite: captureCallSite(), previous };
}

export function oldestFirst(last: Draft): Draft[] {
  const drafts: Draft[] = [];
  for (let draft: Draft | undefined = last; draft; draft = draft.previous) drafts.push(draft);
  return drafts.reverse();
}
