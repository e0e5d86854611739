/** Collects diagnostics so that one mistake gives one, and picks the hint for each. */
import { type RuleCode, rules } from "../rules.js";
import { limits } from "../tables.js";
import type { Kind } from "../types.js";
import { type Details, diagnose, type Diagnostic, isError, type Path } from "./diagnostic.js";
import { appliesTo, type Hint, type Shape } from "./shape.js";
import { escapeUnprintable, shorten } from "./text.js";
import { isList, isMapping, type Mapping } from "./values.js";

export interface Finding {
  readonly diagnostic: Diagnostic;
  /** Whether the key at the end of the path is at fault, rather than its value. */
  readonly atKey: boolean;
}

export class Findings {
  readonly #list: Finding[] = [];
  #errors = 0;
  /** True for a path with an error of its own, false for one with an error further in. */
  readonly #faulty = new Map<string, boolean>();

  add(code: RuleCode, path: Path, details: Details, atKey: boolean, hint?: string): void {
    const diagnostic = diagnose(code, path, details, hint);
    this.#list.push({ diagnostic, atKey });
    if (!isError(diagnostic)) return;
    this.blame(path);
    this.#errors++;
    if (this.isFull) throw new RangeError("Too many errors");
  }

  /** Once it is, `add` throws, to end the walk. */
  get isFull(): boolean {
    return this.#errors >= limits.errors;
  }

  /** Leaves out a warning about a value that turned out to have an error too. */
  all(): Finding[] {
    return this.#list.filter(
      ({ diagnostic }) => isError(diagnostic) || !this.hasErrorAt(diagnostic.path),
    );
  }

  /** Counts the path as reported, as when its key is there but misspelt. */
  blame(path: Path): void {
    this.#faulty.set(JSON.stringify(path), true);
    for (let length = path.length - 1; length > 0; length--) {
      const outer = JSON.stringify(path.slice(0, length));
      if (this.#faulty.has(outer)) break;
      this.#faulty.set(outer, false);
    }
  }

  hasErrorAt(path: Path): boolean {
    return this.#faulty.size > 0 && this.#faulty.get(JSON.stringify(path)) === true;
  }

  hasErrorWithin(path: Path): boolean {
    return this.#faulty.size > 0 && this.#faulty.has(JSON.stringify(path));
  }
}

export function isErrorCode(code: RuleCode): boolean {
  return rules[code].severity === "error";
}

/** The table's hint for a slip. `text` is the offending value, or the offending key of `owner`. */
export function findHint(
  shape: Shape,
  kind: Kind,
  code: RuleCode,
  text: string,
  owner: Mapping = {},
): Hint | undefined {
  return shape.hints?.find(
    (hint) =>
      hint.code === code &&
      appliesTo(hint, kind) &&
      (hint.when?.test(text) ?? true) &&
      (hint.holds === undefined || holds(owner, text, hint.holds)),
  );
}

/** No check reads the value of an unknown key, so the search for a hint must not fail on it. */
function holds(owner: Mapping, key: string, inner: string): boolean {
  try {
    return isMapping(owner[key]) && inner in owner[key];
  } catch {
    return false;
  }
}

/** The text that hints match and quote. A list is `[`, and a mapping is `{` and its first key. */
export function textOf(value: unknown): string {
  if (isList(value)) return "[";
  if (isMapping(value)) return `{${textOf(Object.keys(value)[0])}`;
  const isScalar = typeof value === "string" || typeof value === "number";
  return isScalar ? escapeUnprintable(shorten(String(value))) : "";
}
