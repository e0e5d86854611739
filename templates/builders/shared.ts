/** The methods that several kinds of builder have. */
import {
  addStep,
  type AnyBuilder,
  applySteps,
  Builder,
  type FactsOf,
  productOf,
  withTag,
} from "../../runtime/builder/builder.js";
import type {
  Checked,
  CheckedVariant,
  Except,
  FieldOf,
  ItemsOf,
  KeysOf,
  Like,
  OrAnyText,
  OrUnknown,
  Unless,
} from "../../runtime/builder/compile-errors.js";
import type { Entries, Entry, GivenKeys, Repeated } from "../../runtime/builder/facts.js";
import type { HookErrors, Unfinished, $names } from "../compile-errors.js";
import type { FileDefinitions, FileKind, HookName, Kind, $names } from "../types.js";
// $each kinds
import type { $Builder } from "./$kind.js";

/** The builder of each kind. */
export interface Builders<Has extends string = never> {
  // $each kinds
  "$kind": $Builder<Has>;
}

/** What a builder still needs. It names no kind, so that a union of kinds can be finished too. */
type UnfinishedError<B> =
  B extends AnyBuilder<infer K extends FileKind> ? Unfinished<FactsOf<B>>[K] : never;

type Ready<B> = B & Unless<UnfinishedError<B>>;

/** What the builder of every kind of file can do. */
export abstract class FileBuilder<K extends FileKind, in Has extends string> extends Builder<
  K,
  FileDefinitions[K],
  Has
> {
  /**
   * Runs shared or conditional steps without breaking the chain.
   *
   * @example
   * inProjectSdk("kit").apply((sdk) => (hasGpu ? sdk.gpuPlug() : sdk));
   */
  apply<Next extends AnyBuilder<K>>(
    steps: (builder: this) => Next,
  ): Builders<Has | FactsOf<Next>>[K] {
    return applySteps(this, steps);
  }

  /**
   * The definition, as plain data.
   *
   * @throws DefinitionError with a diagnostic for every mistake.
   */
  build<Self>(this: Ready<Self>): FileDefinitions[K];
  build(): FileDefinitions[K] {
    return productOf(this).definition;
  }

  /** The definition, as YAML. Throws as `build()` does. */
  toYaml<Self>(this: Ready<Self>): string;
  toYaml(): string {
    return productOf(this).yaml();
  }

  /** The text of the definition and of each hook, by relative path. Throws as `build()` does. */
  files<Self>(this: Ready<Self>): Record<string, string>;
  files(): Record<string, string> {
    return productOf(this).files();
  }
}

/** What the builder of every kind of SDK can do. */
export abstract class SharedBuilder<K extends Kind, in Has extends string> extends FileBuilder<
  K,
  Has
> {
  // $if hasHooks
  /** Adds a hook's script: inline in a sketch, and otherwise as one of `files()`. */
  hook<Name extends OrAnyText<HookName>>(
    name: Checked<Name, HookErrors<Name>>,
    script: string,
  ): Builders<Has>[K] {
    return addStep(this, { op: "hook", name, value: script });
  }

  // $methods
}
