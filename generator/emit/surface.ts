/** Emits the public surface: a line for each thing that a program can depend on, with its traits. */
import { escapeUnprintable, stringLiteral } from "../../runtime/values/text.js";
import { isList, isString } from "../../runtime/values/values.js";
import { methodsOf } from "../model/methods.js";
import type { Model, Shape } from "../model/model.js";
import { allShapes, guardedShapes, isNamed } from "../model/queries.js";
import { constraintsOf, listed, membersFrom, membersOf, traitsOf } from "../model/traits.js";
import { namesOf } from "./kind-names.js";

export const SURFACE_FILE = "api.txt";

function line(what: string, name: string, traits: readonly string[] = []): string {
  const label = /^[\w.*()-]+$/.test(name) ? name : stringLiteral(name);
  return escapeUnprintable(`${what} ${label}${traits.length > 0 ? `: ${traits.join("; ")}` : ""}`);
}

export function emitSurface({ kinds, constants, patterns, rules }: Model): string {
  const named = allShapes(kinds).filter(isNamed);
  const lines = [
    ...named.flatMap((shape) => linesOf(shape, kinds.find(({ root }) => root === shape)?.id)),
    ...constants.flatMap(({ name, type, value }) => [
      line("export", `tables.${name}`, [
        isList(value) ? `one of ${listed(value)}` : `value ${listed([value])}`,
      ]),
      ...(type ? [line("export", type)] : []),
    ]),
    ...[...kinds.map(({ root }) => root), ...guardedShapes(kinds)].map(({ name }) =>
      line("export", `is${name}`),
    ),
    ...kinds.flatMap((kind) => {
      const { start, Builder } = namesOf(kind);
      const methods = methodsOf(kind).map(({ name }) => line("method", `${Builder}.${name}`));
      return [line("export", start), line("export", Builder), ...methods];
    }),
    ...patterns.map(({ name, lines: alternatives }) => {
      const spelt = alternatives.map((parts) =>
        parts.map((part) => (isString(part) ? part : `{{${part.name}}}`)).join(""),
      );
      return line("pattern", name, [`matches ${stringLiteral(spelt.join("|"))}`]);
    }),
    ...rules.map(({ code, severity }) => line("rule", code, [severity])),
  ];
  return `${[...new Set(lines)].sort().join("\n")}\n`;
}

/** A named type, and each of its keys down to the next named type. */
function linesOf(shape: Shape, kind: string | undefined): string[] {
  const isInline = (inner: Shape): boolean => !isNamed(inner);
  if (shape.type === "tagged") {
    return [
      line("export", shape.name, [
        `one of ${listed([...shape.variants.keys(), shape.alternative?.key ?? []].flat())}`,
        ...constraintsOf(shape),
      ]),
    ];
  }
  const fields = membersOf(shape, shape.name)
    .flatMap((member) => membersFrom(member, isInline))
    .map(([address, member]) =>
      line("field", address, [...traitsOf(member, isInline, kind), ...remarksOn(member.shape)]),
    );
  return [
    line("export", shape.name, [...constraintsOf(shape, kind), ...remarksOn(shape)]),
    ...fields,
  ];
}

function remarksOn({ deprecated, defaultValue }: Shape): string[] {
  const hasDefault = defaultValue !== undefined && defaultValue !== null;
  return [
    ...(hasDefault ? [`default ${listed([defaultValue])}`] : []),
    ...(deprecated ? ["deprecated"] : []),
  ];
}
