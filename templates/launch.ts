/** All that the runtime's code for a launch is handed. */
import type { LaunchFacts } from "../runtime/launch/facts.js";
import * as patterns from "./patterns.js";
import { $names } from "./rules.js";
import * as tables from "./tables.js";

/** The rules that a launch can raise. */
const launchRules = $rules;

export type LaunchCode = keyof typeof launchRules;

export const launchFacts: LaunchFacts = {
  tables,
  patterns,
  rules: launchRules,
  defaults: $defaults,
};
