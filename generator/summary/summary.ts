/** Says what a regeneration changes for the package's users, from two versions of the public surface. */
import { escapeUnprintable } from "../../runtime/values/text.js";
import { fingerprint } from "../../runtime/values/values.js";
import { labelOf, type SurfaceEntry } from "../emit/surface.js";
import type { Model } from "../model/model.js";
import { allShapes, guardedShapes, nameChecksOf } from "../model/queries.js";
import { type Change, changesBetween } from "./changes.js";

type Surface = readonly SurfaceEntry[];

function byLabel(surface: Surface): Map<string, SurfaceEntry> {
  return new Map(surface.map((entry) => [labelOf(entry), entry]));
}

export function summarise(before: Surface, after: Surface): string[] {
  const [had, has] = [byLabel(before), byLabel(after)];
  const changes = [...new Set([...had.keys(), ...has.keys()])].flatMap((label): Change[] => {
    const [old, fresh] = [had.get(label), has.get(label)];
    if (old && fresh?.what === "pattern") {
      return fingerprint(old) === fingerprint(fresh)
        ? []
        : [{ text: `changed ${label}`, mark: undefined }];
    }
    if (old && fresh) {
      return changesBetween(old.traits, fresh.traits).map(({ text, mark }) => ({
        text: `changed ${label}: ${text}`,
        mark,
      }));
    }
    // Patterns, items and entries come and go with a key, whose own line says so.
    const { what, name = "" } = old ?? fresh ?? {};
    if (what === "pattern" || name.endsWith(".*") || name.endsWith(".(name)")) return [];
    return [fresh ? additionOf(fresh, had) : { text: `removed ${label}`, mark: "breaking" }];
  });
  if (changes.length === 0) {
    return ["No type, constraint, builder method or rule has changed for users."];
  }
  const lines = (["breaking", "may break", undefined] as const).flatMap((wanted) =>
    changes
      .filter(({ mark }) => mark === wanted)
      .map(({ text }) => `  ${escapeUnprintable(text)}${wanted ? ` (${wanted})` : ""}`),
  );
  return ["Changes for users:", ...lines];
}

function additionOf(entry: SurfaceEntry, had: ReadonlyMap<string, SurfaceEntry>): Change {
  const text = `added ${labelOf(entry)}`;
  const isStrict = (is: string): boolean =>
    entry.traits.some((trait) => trait.is === is && "isStrict" in trait && trait.isStrict);
  if (isStrict("presence") && had.has(labelOf({ what: "export", name: entry.owner ?? "" }))) {
    return { text: `${text}: required`, mark: "breaking" };
  }
  // A rule with a test shows on the keys that it tests. What code refuses cannot be told from here.
  const isRaised = entry.traits.some(({ is }) => is === "remark");
  return isStrict("severity") && isRaised
    ? { text: `${text}: error`, mark: "may break" }
    : { text, mark: undefined };
}

/** For each new interface, the rows that say something about the others. */
export function rowsToConsider(before: Surface, { kinds, constants }: Model): string[] {
  const had = byLabel(before);
  const shapes = allShapes(kinds);
  return guardedShapes(kinds).flatMap((shape) => {
    if (
      shape.type !== "object" ||
      !shape.variant ||
      had.has(labelOf({ what: "export", name: shape.name }))
    ) {
      return [];
    }
    const { of, name } = shape.variant;
    const unions = shapes.filter(
      (each) => each.type === "tagged" && each.variants.get(name) === shape,
    );
    const rows = [
      ...[...of.variants.values()].flatMap(nameChecksOf).map(({ rule }) => rule.origin),
      ...constants
        .filter(({ about }) => about.some((each) => unions.includes(each)))
        .map(({ origin }) => origin),
    ];
    return [
      `Rows to consider for the new ${escapeUnprintable(name)} ${of.noun}:`,
      ...[...new Set(rows)].map((row) => `  ${row}`),
    ];
  });
}
