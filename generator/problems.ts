/** How the generator stops: with every problem that it found, each at its file and JSON pointer. */
import type { BaseIssue } from "valibot";

/** A file and a JSON pointer into it, such as `sdk.schema.json#/properties/name`. */
export type Origin = string;

export function inside(origin: Origin, ...keys: readonly (string | number)[]): Origin {
  const escaped = keys.map((key) => String(key).replaceAll("~", "~0").replaceAll("/", "~1"));
  return [origin, ...escaped].join("/");
}

/** Where one of Valibot's issues lies within what it checked. */
export function originOfIssue(origin: Origin, { path }: BaseIssue<unknown>): Origin {
  return inside(origin, ...(path ?? []).map(({ key }) => String(key)));
}

export class GeneratorError extends Error {
  constructor(readonly problems: readonly string[]) {
    super(problems.join("\n"));
  }
}

export function fail(origin: Origin, message: string): never {
  throw new GeneratorError([`${origin}: ${message}`]);
}

/** Lets a stage go on past a bad row, so that one run names them all. */
export class Problems {
  readonly #found = new Set<string>();

  each<T>(items: Iterable<T>, step: (item: T) => void): void {
    for (const item of items) {
      try {
        step(item);
      } catch (error) {
        if (!(error instanceof GeneratorError)) throw error;
        for (const problem of error.problems) this.#found.add(problem);
      }
    }
  }

  throwAny(): void {
    if (this.#found.size > 0) throw new GeneratorError([...this.#found]);
  }
}

export function eachOrFail<T>(items: Iterable<T>, step: (item: T) => void): void {
  const problems = new Problems();
  problems.each(items, step);
  problems.throwAny();
}
