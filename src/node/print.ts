/** Prints a definition as the builder calls that make it. */
import { specs } from "../../generated/specs.js";
import { kinds } from "../../generated/tables.js";
import type { Kind } from "../../generated/types.js";
import { entryMethodName, fieldMethodName } from "../../runtime/builder/method-names.js";
import {
  ANYTHING,
  type MapShape,
  readingOf,
  type Shape,
  shapeFor,
  shapeWithin,
} from "../../runtime/validation/shape.js";
import { escapeTemplateSyntax, isIdentifier } from "../../runtime/values/source-text.js";
import {
  escapeUnprintable,
  escapeWithinLines,
  inOctal,
  stringLiteral,
} from "../../runtime/values/text.js";
import { isList, isMapping, isString, type Mapping, own } from "../../runtime/values/values.js";
import type { Comment, Comments } from "./comments.js";
import type { Place } from "./surroundings.js";

const WIDTH = 100;

/** A value to print, and the shape that says how. */
type Argument = readonly [value: unknown, shape?: Shape];
type Call = readonly [method: string, ...Argument[]];

export interface Source extends Comments {
  readonly kind: Kind;
  readonly definition: Mapping;
  readonly scripts: Mapping;
  readonly at: Place | undefined;
}

export interface Printed {
  /** The lines that go above the statement. */
  readonly comments: string;
  readonly code: string;
}

/** A call, and the key or entry that it sets. */
type Link = readonly [call: Call, key?: string, entry?: string];

export function printBuilder(source: Source, indent: string): Printed {
  const { kind, definition, scripts, at, modelines } = source;
  const { builder, startsWith, hooks } = kinds[kind];
  const { fields } = specs[kind].shape;
  const entries = Object.entries(definition).filter(([key]) => key !== startsWith);
  const name = definition[startsWith];

  // Keys that the format does not have, which a built SDK may, have no method.
  const extra = entries.filter(([key]) => !own(fields, key));
  const isNameFixed = own(fields, startsWith)?.checks?.some(({ is }) => is === "oneOf");
  const start: Call =
    extra.length > 0
      ? [`${builder}.from`, [Object.fromEntries([[startsWith, name], ...extra])]]
      : isNameFixed
        ? [builder]
        : [builder, [name]];

  const links = entries.flatMap(([key, value]): Link[] => {
    const shape = own(fields, key);
    if (shape === undefined) return [];
    if (shape.type === "map" && isMapping(value) && Object.keys(value).length > 0) {
      const isHooks = "field" in hooks && key === hooks.field;
      if (isHooks || shape.entry !== undefined) {
        return Object.entries(value).map(([label, entry]) => [
          isHooks ? hookCall(label, entry) : entryCall(shape, label, entry),
          key,
          label,
        ]);
      }
    }
    return [[[`.${fieldMethodName(key)}`, [value, shape]], key]];
  });
  const rest: Call[] = [
    ...Object.entries(scripts).map(([hook, script]) => hookCall(hook, script)),
    ...modelines.map((line): Call => [".modeline", [line]]),
    ...(at ? [atCall(at)] : []),
  ];

  const inner = `${indent}  `;
  const comments = commentsByLink(source.comments, links);
  const chain = [...links, ...rest.map((call): Link => [call])].map(
    (link) =>
      `\n${printComments(comments.get(link), inner)}${inner}${printCall(kind, link[0], inner)}`,
  );
  return {
    comments: printComments(comments.get(undefined), indent),
    code: printCall(kind, start, indent) + chain.join(""),
  };
}

/** A comment with no call of its own, such as one on the name, goes above the builder. */
function commentsByLink(
  comments: readonly Comment[],
  links: readonly Link[],
): Map<Link | undefined, string[]> {
  const byPath = new Map<string, Link>();
  for (const link of links.toReversed()) {
    const [, key, entry] = link;
    byPath.set(JSON.stringify([key]), link).set(JSON.stringify([key, entry]), link);
  }
  const found = new Map<Link | undefined, string[]>();
  for (const { text, path } of comments) {
    const link = byPath.get(JSON.stringify(path)) ?? byPath.get(JSON.stringify(path.slice(0, 1)));
    const lines = found.get(link) ?? [];
    found.set(link, lines);
    lines.push(text);
  }
  return found;
}

/** A leading `@` is escaped, so that no comment becomes a directive to the compiler. */
function printComments(lines: readonly string[] | undefined, indent: string): string {
  return (lines ?? [])
    .map((line) => escapeUnprintable(line.replaceAll("\t", " ")).replace(/^ *(?=@)/, "$&\\"))
    .map((line) => `${indent}//${line && " "}${line}\n`)
    .join("");
}

function atCall({ path, hooks }: Place): Call {
  return hooks === undefined ? [".at", [path]] : [".at", [path], [{ hooks }]];
}

function hookCall(name: string, script: unknown): Call {
  return [".hook", [name], [script]];
}

function entryCall(
  { entry = "", value: shape, methodPerVariant }: MapShape,
  name: string,
  value: unknown,
): Call {
  if (!methodPerVariant || shape.type !== "tagged" || !isMapping(value)) {
    const method = `.${entryMethodName(entry)}`;
    return value === null ? [method, [name]] : [method, [name], [value, shape]];
  }
  const { [shape.tag]: tag, ...attributes } = value;
  const variant = own(shape.variants, tag) ?? ANYTHING;
  const isNameFixed = variant.checks?.some(({ is }) => is === "named");
  return [
    `.${entryMethodName(entry, String(tag))}`,
    ...(isNameFixed ? [] : [[name] as const]),
    ...(Object.keys(attributes).length > 0 ? [[attributes, variant] as const] : []),
  ];
}

function printCall(kind: Kind, [method, ...values]: Call, indent: string): string {
  const start = values.slice(0, -1).map(([value]) => `${printText(String(value))}, `);
  const opening = `${method}(${start.join("")}`;
  const [value, shape = ANYTHING] = values.at(-1) ?? [];
  if (values.length === 0) return `${opening})`;
  return `${opening}${printValue(kind, value, shape, indent, opening.length + 2)})`;
}

/** On one line if that fits, given the columns that are `taken` beside the indent. */
function printValue(
  kind: Kind,
  value: unknown,
  declared: Shape,
  indent: string,
  taken: number,
): string {
  const shape = shapeFor(declared, value) ?? ANYTHING;
  if (isString(value)) return printText(value);
  if (typeof value === "number" && readingOf(shape, "octal", kind)) return inOctal(value);
  if (!isList(value) && !isMapping(value)) return String(value);

  const inner = `${indent}  `;
  const items = Object.entries(value).map(([key, item]) => {
    const label = isList(value) ? "" : `${printKey(key)}: `;
    return label + printValue(kind, item, shapeWithin(shape, value, key), inner, label.length + 1);
  });
  const [open, close, pad] = isList(value)
    ? ["[", "]", ""]
    : ["{", "}", items.length > 0 ? " " : ""];
  const line = open + pad + items.join(", ") + pad + close;
  if (!line.includes("\n") && indent.length + taken + line.length <= WIDTH) return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
}

function printKey(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return isIdentifier(key) ? key : stringLiteral(key);
}

/** Several lines become a template literal, in which nothing is left to interpolate. */
function printText(text: string): string {
  if (!text.trimEnd().includes("\n")) return stringLiteral(text);
  return `\`${escapeWithinLines(escapeTemplateSyntax(text))}\``;
}
