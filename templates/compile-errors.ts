/** What the compiler says of a wrong literal. Each type is `never` for a right one. */
import type { At } from "../runtime/builder/checked.js";
import type {
  FieldOf,
  GivenKeyErrors,
  IfMissing,
  IfPresent,
  KeyErrors,
  LeftOut,
  Literals,
  Misnamed,
  TakingIntegers,
  ValuesOf,
  VariantErrors,
  WithKnownKeys,
  WithOptional,
  Without,
} from "../runtime/builder/compile-errors.js";
import type { Needs, Unset } from "../runtime/builder/facts.js";
import type {
  Compare,
  IsListedSdkName,
  IsPlugOrSlotName,
  IsReference,
  IsSdkName,
  Length,
} from "../runtime/builder/literals.js";
import type { OtherSide, OtherTag } from "../runtime/builder/references.js";
import type { RuleCode } from "./rules.js";
import type { $names } from "./types.js";

// $errors

export type HookErrors<V> = $HookErrors;

export type CodeErrors<V, L = Literals<V>> = L extends RuleCode
  ? never
  : `there is no rule '${L & string}' to ignore`;

/** What each kind's builder still needs, given the facts that it has. */
export interface Unfinished<Has> {
  // $each kinds
  "$kind": $Needs;
}
