/** Hangs the tables' rows on the shapes that they address. */
import { fail, type Origin, type Problems } from "../problems.js";
import { lookUp, type Tables } from "../tables/load.js";
import type { Vocabulary } from "../tables/vocabulary.js";
import { requireShapesAt } from "./address.js";
import type { Check, ForKinds, Kind, Rule, Shape } from "./model.js";
import { applyRule, sentence } from "./rules.js";
import { allShapes, isError, walk } from "./shapes.js";

interface Scoped {
  readonly origin: Origin;
  readonly kinds?: readonly string[] | undefined;
  readonly only: readonly string[] | undefined;
}

export function kindsOf(row: Scoped, kinds: readonly Kind[]): readonly Kind[] {
  const known = new Map(kinds.map((kind) => [kind.id, kind]));
  return (row.kinds ?? row.only)?.map((id) => lookUp(known, id, "kind", row.origin)) ?? kinds;
}

export function annotate(
  kinds: readonly Kind[],
  rules: ReadonlyMap<string, Rule>,
  tables: Tables,
  vocabulary: Vocabulary,
  problems: Problems,
): void {
  /** Visits each shape once, with the row's kinds that reach it. */
  const each = (
    row: Scoped,
    addresses: readonly string[],
    visit: (shape: Shape, kinds: string[], address: string) => void,
  ): void => {
    for (const address of addresses) {
      const reached = new Map<Shape, string[]>();
      for (const { id, root, label } of kindsOf(row, kinds)) {
        for (const shape of requireShapesAt(root, address, row.origin, label)) {
          reached.set(shape, [...(reached.get(shape) ?? []), id]);
        }
      }
      for (const [shape, ids] of reached) visit(shape, ids, address);
    }
  };

  problems.each(tables.subjects, (row) => {
    each(row, [row.id], (shape) => {
      if (row.doc) shape.docs.push(vocabulary.prose(row.doc, row.origin, "`"));
      shape.alias ??= row.name;
      shape.entry ??= row.entry;
      if (!row.methodPerVariant) return;
      if (shape.type !== "map" || shape.value.type !== "tagged" || !row.entry) {
        fail(row.origin, `${row.id} has no named entries with variants`);
      }
      shape.methodPerVariant = true;
    });
  });

  const allKinds = kinds.map(({ id }) => id);
  problems.each(tables.rules, (row) => {
    const rule = lookUp(rules, row.id, "rule", row.origin);
    each(row, row.on ?? [], (shape, ids, address) => {
      applyRule(shape, { row, rule, address, kinds: ids, allKinds, vocabulary });
    });
  });

  problems.each(tables.readings, (row) => {
    const { as, keys, excuses, origin } = row;
    if (excuses) lookUp(rules, excuses, "rule", origin);
    const range = row.range === undefined ? undefined : vocabulary.range(row.range, origin);
    each(row, row.on, (shape, ids) =>
      shape.readings.push({ as, keys, excuses, range, kinds: ids }),
    );
  });

  problems.each(tables.hints, (row) => {
    const { code, holds, means, origin } = row;
    lookUp(rules, code, "rule", origin);
    const text = sentence(row.text, origin, vocabulary);
    const when = row.when === undefined ? undefined : vocabulary.inlinePattern([row.when], origin);
    each(row, row.on, (shape, ids, address) => {
      if (means) requireShapesAt(shape, means, origin, address);
      shape.hints.push({ code, text, when, holds, means, kinds: ids });
    });
  });

  settle(kinds);
}

/** Drops each list of kinds that says nothing, and puts the checks in the order that they run. */
function settle(kinds: readonly Kind[]): void {
  const reach = kinds.map(({ id, root }) => ({ id, shapes: walk(root) }));
  for (const shape of allShapes(kinds)) {
    const users = reach.filter(({ shapes }) => shapes.has(shape)).map(({ id }) => id);
    const narrow = <T extends ForKinds>(rows: readonly T[]): T[] =>
      rows.flatMap((row) => {
        const ids = users.filter((id) => row.kinds?.includes(id) ?? true);
        return ids.length === 0
          ? []
          : { ...row, kinds: ids.length < users.length ? ids : undefined };
      });
    shape.checks = narrow(shape.checks).sort((a, b) => rank(a) - rank(b));
    shape.hints = narrow(shape.hints);
    shape.readings = narrow(shape.readings);
  }
}

/** Errors before warnings. Among them the tables' first, since their words help more. */
function rank(check: Check): number {
  return (isError(check) ? 0 : 2) + (check.rule.keywords ? 1 : 0);
}
