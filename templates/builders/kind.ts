/** The builder of $label. */
import {
  addStep,
  type AnyBuilder,
  type FactsOf,
  type NamesOf,
  type OwnBuilder,
  withTag,
} from "../../runtime/builder/builder.js";
import type {
  Checked,
  CheckedKeys,
  DocsOf,
  Like,
  OrAnyText,
  OrUnknown,
  Unless,
} from "../../runtime/builder/checked.js";
import type { Except, FieldOf } from "../../runtime/builder/compile-errors.js";
import { type Draft, withStep } from "../../runtime/builder/draft.js";
import type {
  Entries,
  Entry,
  GivenKeys,
  IfComputed,
  IfComputedKeys,
  LiteralNames,
  NamesIn,
  NotAmong,
  Noted,
  Repeated,
  SureKeys,
  TagIn,
  TagOf,
  WithoutEntry,
} from "../../runtime/builder/facts.js";
import { forbiddenKey } from "../../runtime/builder/finish.js";
import {
  addItems,
  type BuilderItemErrors,
  changeItem,
  type DataItems,
  type Listable,
  type OtherKind,
  type Unprefixed,
} from "../../runtime/builder/lists.js";
import {
  type OtherSide,
  type OtherTag,
  type Reference,
  referenceTo,
} from "../../runtime/builder/references.js";
import type { $names } from "../compile-errors.js";
import { $names } from "../rules.js";
import { $spec } from "../specs/$kind.js";
import type { $names } from "../types.js";
import { FileBuilder, SharedBuilder } from "./shared.js";

/**
 * Builds $label. Each method returns a new builder and leaves this one as it was.
 *
 * `Has` is what the compiler knows of it so far, and `Names` whether any name in it is computed.
 */
export class $Builder<in Has extends string = never, out Names = LiteralNames> extends $Base<
  "$kind",
  Has,
  Names
> {
  constructor(draft: Draft) {
    super("$kind", $spec, draft);
  }

  // $methods

  // $each forbidden
  /** @deprecated Not for $label. */
  $method(this: $Sentence, ..._: unknown[]): never {
    throw forbiddenKey($spec, $rule, $key);
  }
}

// $if takesName
/**
 * $startDoc
 */
function start<V extends $Name>($name: Checked<V, $NameErrors>): $Builder {
  return new $Builder(withStep(undefined, { op: "set", key: $nameKey, value: $name }));
}

// $if hasFixedName
/**
 * $startDoc
 */
function start(): $Builder {
  return new $Builder(withStep(undefined, { op: "set", key: $nameKey, value: $fixedName }));
}

/** Starts from data, such as the value that `parse` gives. `build()` checks it. */
function from<const V extends OrUnknown<Like<$Type>>>(
  value: CheckedKeys<V, $DataErrors, $Type>,
): $Builder<$DataFacts, $DataNames> {
  return new $Builder(withStep(undefined, { op: "from", value }));
}

/**
 * $startDoc
 */
export const $start: typeof start & { readonly from: typeof from } = Object.assign(start, { from });
