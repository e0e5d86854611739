/** What a builder has been told so far. */
import { copyOf } from "../values/values.js";
import { type CallSite, captureCallSite } from "./call-sites.js";
import type { Portable } from "./protocol.js";

export type Step =
  | { readonly op: "from" | "modeline" | "ignore" | "otherVersion"; readonly value: unknown }
  | { readonly op: "set" | "extend"; readonly key: string; readonly value: unknown }
  | { readonly op: "add"; readonly key: string; readonly name: unknown; readonly value: unknown }
  | { readonly op: "remove" | "removeItems"; readonly key: string; readonly value: unknown }
  | {
      readonly op: "append" | "extendItem";
      readonly key: string;
      readonly value: unknown;
      /** The builder that the item stands for. */
      readonly held?: Portable | undefined;
    }
  | { readonly op: "hook" | "appendHook"; readonly name: unknown; readonly value: unknown }
  | { readonly op: "removeHook"; readonly value: unknown }
  | {
      readonly op: "at";
      readonly value: unknown;
      readonly hooks: unknown;
      readonly literal?: unknown;
    };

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
