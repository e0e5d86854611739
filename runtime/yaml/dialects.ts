/** How each tool's reading of YAML departs from version 1.2. */
import { type Resolve, resolveAsGo, resolveAsPython } from "./bare-scalars.js";

export interface Dialect {
  readonly name: string;
  readonly resolve: Resolve;
  /**
   * Whether values are read straight into typed fields, as in Go. Then text takes any scalar as it
   * is written, and null means "not given". Otherwise scalars are typed first and converted after.
   */
  readonly hasTypedFields: boolean;
  /** The text that passes for a Boolean. A `lax` tool also takes any mix of cases, and 0 and 1. */
  readonly booleans: { readonly yes: string[]; readonly no: string[]; readonly lax: boolean };
  /** Bare text that the parser takes for something else. */
  readonly operators: readonly string[];
  readonly takesWholeFloats: boolean;
  readonly takesRepeatedAnchors: boolean;
  readonly ignoresUnknownTags: boolean;
  readonly ignoresLaterDocuments: boolean;
}

function inEachCase(...words: string[]): string[] {
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  return [...new Set([...words, ...capitalised, ...words.map((word) => word.toUpperCase())])];
}

const workshop: Dialect = {
  name: "Workshop",
  resolve: resolveAsGo,
  hasTypedFields: true,
  booleans: { yes: inEachCase("1", "t", "true"), no: inEachCase("0", "f", "false"), lax: false },
  operators: [],
  takesWholeFloats: false,
  takesRepeatedAnchors: true,
  ignoresUnknownTags: true,
  ignoresLaterDocuments: true,
};

const sdkcraft: Dialect = {
  name: "SDKcraft",
  resolve: resolveAsPython,
  hasTypedFields: false,
  booleans: {
    yes: inEachCase("1", "t", "true", "y", "yes", "on"),
    no: inEachCase("0", "f", "false", "n", "no", "off"),
    lax: true,
  },
  operators: ["=", "<<"],
  takesWholeFloats: true,
  takesRepeatedAnchors: false,
  ignoresUnknownTags: false,
  ignoresLaterDocuments: false,
};

export const dialects = { workshop, sdkcraft };

export type DialectName = keyof typeof dialects;

/** Whether a value goes into a typed field. Beneath a shape that is read as `typed`, none does. */
export function isTypedField(dialect: Dialect, typed: boolean): boolean {
  return dialect.hasTypedFields && !typed;
}
