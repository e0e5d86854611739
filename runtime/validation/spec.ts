/** All that generated code hands to the runtime about one kind. */
import type { DialectName } from "../dialects/dialects.js";
import type { Mapping } from "../values/values.js";
import type { DataDiagnostic } from "./collector.js";
import type { Rule } from "./diagnostic.js";
import type { ObjectShape } from "./shape.js";

/** A kind's row in the tables. schemas/rules/README.md explains the columns. */
export interface KindRow {
  readonly label: string;
  /** The name of the function that starts a builder. */
  readonly builder: string;
  readonly reader: DialectName;
  readonly startsWith: string;
  readonly locations: readonly string[];
  readonly fallbacks?: readonly string[];
  readonly exclusive?: true;
  readonly file: string;
  readonly hooks?: {
    readonly folder?: string;
    readonly otherFolders?: readonly string[];
    readonly field?: string;
  };
  readonly recognisedBy?: {
    readonly keys?: readonly string[];
    readonly values?: Readonly<Record<string, string>>;
  };
}

/** What the runtime needs from the tables, whatever the kind. */
export interface Core {
  readonly limits: { readonly depth: number; readonly errors: number };
  readonly hookNames: readonly string[];
  readonly ruleCodes: readonly string[];
  readonly wrongType: Rule;
  readonly missingKey: Rule;
  readonly unknownKey: Rule;
  readonly unlistedKey: Rule;
  readonly duplicateKey: Rule;
  readonly unknownValue: Rule;
  readonly unknownHook: Rule;
  readonly unknownKind: Rule;
  readonly unreadableValue: Rule;
  readonly tooManyProblems: Rule;
}

/** Definitions by name. */
export type Listed = Readonly<Record<string, Mapping>>;

/** Checks a whole file together with the definitions that it lists. */
export interface Resolver {
  /** The top-level keys that must have no error first. */
  readonly reads: readonly string[];
  readonly resolve: (value: Mapping, listed: Listed) => DataDiagnostic[];
}

export interface KindSpec<Definition = unknown> extends KindRow {
  readonly kind: string;
  readonly shape: ObjectShape;
  readonly core: Core;
  readonly resolver?: Resolver;
  /** Never set. It carries the type of the data that fits the shape. */
  readonly definition?: Definition;
}
