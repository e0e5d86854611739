/** The generated facts, as the runtime's code for workshops is handed them. */
import * as patterns from "../../generated/patterns.js";
import { rules } from "../../generated/rules.js";
import * as tables from "../../generated/tables.js";
import type { LaunchFacts } from "../../runtime/launch/facts.js";

export const launchFacts: LaunchFacts = { tables, patterns, rules };
