/** The generated facts, as the runtime's code for workshops is handed them. */
import * as patterns from "../../generated/patterns.js";
import { rules } from "../../generated/rules.js";
import * as tables from "../../generated/tables.js";
import type { Format } from "../../runtime/workshop/format.js";

export const format: Format = { tables, patterns, rules };
