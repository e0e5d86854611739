/** The rules. Each has a constant of its own, so that a bundle holds only those that it can report. */
import type { Rule } from "../runtime/validation/diagnostic.js";

export const ruleCodes = $codes as const;

export type RuleCode = (typeof ruleCodes)[number];

// $each rules
export const $rule: Rule = $words;

/** The severity and words of each rule, by the code that its diagnostics carry. */
export const rules: Readonly<Record<RuleCode, Rule>> = $byCode;
