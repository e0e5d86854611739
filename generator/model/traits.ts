/** Says in words what a shape accepts. The public surface lists these, and `share` compares them. */
import { appliesTo } from "../../runtime/validation/shape.js";
import { describeBound } from "../../runtime/values/bounds.js";
import { listOf, stringLiteral } from "../../runtime/values/text.js";
import type { Check, Field, Shape } from "./model.js";
import { isError, isNamed } from "./queries.js";

export function listed(values: readonly unknown[]): string {
  return values
    .map((value) => (typeof value === "string" ? stringLiteral(value) : JSON.stringify(value)))
    .join(", ");
}

function optionsOf(shape: Shape): readonly Shape[] {
  return shape.type === "either" ? shape.options : [shape];
}

function typeOf(shape: Shape): string {
  const names = optionsOf(shape).map((each) => (isNamed(each) && each.name) || each.type);
  return `type ${[...new Set(names), ...(shape.nullable ? ["null"] : [])].join(" | ")}`;
}

const MEASURES: Partial<Record<Shape["type"], string>> = {
  string: "length ",
  list: "items ",
  map: "entries ",
};

function traitOf(check: Check, shape: Shape): string {
  switch (check.is) {
    case "oneOf":
      return `one of ${listed(check.values)}`;
    case "noneOf":
      return `none of ${listed(check.values)}`;
    case "matches":
    case "avoids":
      return `${check.is} ${check.pattern.name ?? stringLiteral(check.accepted ?? check.pattern.source)}`;
    case "bound":
      return (MEASURES[shape.type] ?? "") + describeBound(check, false);
    case "needs":
    case "excludes":
      return `${check.if === undefined ? "" : `${check.if} `}${check.is} ${listOf(check.anyOf)}`;
    case "forbids":
      return `forbids ${listOf(check.keys, "and")}`;
    case "named":
      return `named ${check.name}`;
    case "unique":
    case "url":
      return check.is;
    default:
      return `rule ${check.rule.code}`;
  }
}

/** The errors that a shape checks for. With no kind, each says which kinds it is for, if not all. */
export function constraintsOf(shape: Shape, kind?: string): string[] {
  const checks = shape.checks
    .filter((check) => isError(check) && (kind === undefined || appliesTo(check, kind)))
    .map(
      (check) =>
        (kind === undefined && check.kinds ? `in ${check.kinds.join("/")}, ` : "") +
        traitOf(check, shape),
    );
  const openness =
    shape.type === "object" && !shape.isCommon ? [shape.open ? "open" : "closed"] : [];
  return [...openness, ...checks];
}

/** For a key, an item or an entry. `enters` says whether a shape's own constraints belong here. */
export function traitsOf(
  { shape, required }: Partial<Field> & { shape: Shape },
  enters: (shape: Shape) => boolean,
  kind?: string,
): string[] {
  return [
    ...(required === undefined ? [] : [required ? "required" : "optional"]),
    typeOf(shape),
    ...optionsOf(shape)
      .filter(enters)
      .flatMap((option) => constraintsOf(option, kind)),
  ];
}

export type Member = readonly [address: string, Partial<Field> & { shape: Shape }];

/** The keys, items, entries and variants directly within a shape. */
export function membersOf(shape: Shape, address: string): Member[] {
  switch (shape.type) {
    case "either":
      return shape.options.flatMap((option) => membersOf(option, address));
    case "list":
      return [[`${address}.*`, { shape: shape.item }]];
    case "map":
      return [
        [`${address}.(name)`, { shape: shape.key }],
        [`${address}.*`, { shape: shape.value }],
      ];
    case "object":
      return shape.fields.map((field) => [`${address}.${field.key}`, field]);
    case "tagged":
      return [...shape.variants].map(([tag, variant]) => [
        `${address.replace(/\.\*$/, "")}.<${tag}>`,
        { shape: variant },
      ]);
    default:
      return [];
  }
}

/** The member, and all within it as far as `enters` allows. */
export function membersFrom(member: Member, enters: (shape: Shape) => boolean): Member[] {
  const [address, { shape }] = member;
  const inner = optionsOf(shape)
    .filter(enters)
    .flatMap((option) => membersOf(option, address));
  return [member, ...inner.flatMap((each) => membersFrom(each, enters))];
}
