/** What the specs of several kinds have in common. */
import { $names } from "../../runtime/relations/index.js";
import type { Hint, ObjectShape, Shape } from "../../runtime/validation/shape.js";
import type { Core } from "../../runtime/validation/spec.js";
import { $names } from "../patterns.js";
import {
  duplicateKeyRule,
  missingKeyRule,
  ruleCodes,
  tooManyProblemsRule,
  unknownHookRule,
  unknownKeyRule,
  unknownKindRule,
  unknownValueRule,
  unlistedKeyRule,
  unreadableValueRule,
  wrongTypeRule,
  $names,
} from "../rules.js";
import * as tables from "../tables.js";

export const core: Core = {
  limits: tables.limits,
  hookNames: tables.hookNames,
  ruleCodes,
  duplicateKey: duplicateKeyRule,
  missingKey: missingKeyRule,
  tooManyProblems: tooManyProblemsRule,
  unknownHook: unknownHookRule,
  unknownKey: unknownKeyRule,
  unknownKind: unknownKindRule,
  unknownValue: unknownValueRule,
  unlistedKey: unlistedKeyRule,
  unreadableValue: unreadableValueRule,
  wrongType: wrongTypeRule,
};

// $shapes
