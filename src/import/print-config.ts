/** Prints definitions as a config, with the builder calls that make each. */
import { specs } from "../../generated/specs.js";
import type { FileKind } from "../../generated/types.js";
import type { Ignore } from "../../runtime/builder/ignores.js";
import {
  entryMethodName,
  fieldMethodName,
  referenceMethodName,
} from "../../runtime/builder/method-names.js";
import {
  ANYTHING,
  type Identity,
  type MapShape,
  type Shape,
  shapeWithin,
} from "../../runtime/validation/shape.js";
import { camelCase, stringLiteral, withoutPrefix } from "../../runtime/values/text.js";
import { isList, isMapping, isString, type Mapping, own } from "../../runtime/values/values.js";
import type { Comment, Comments } from "./comments.js";
import type { AtArguments } from "./place-and-hooks.js";
import { type Argument, type Call, Expression, printComments, Printer } from "./print-code.js";

/** All that one chain of builder calls must say. */
export interface Chain extends Comments {
  readonly kind: FileKind;
  readonly definition: Mapping;
  readonly scripts: Mapping;
  readonly at: AtArguments | undefined;
  readonly ignores: readonly Ignore[];
  /** The other chains that it lists, by name. */
  readonly held: ReadonlyMap<string, Chain>;
}

/** A chain that another holds is a constant. The rest stand in the default export. */
export function printConfig(chains: readonly Chain[]): string {
  const constants = nameConstants(chains);
  const builders = [...new Set(chains.map(({ kind }) => specs[kind].builder))].sort();
  const statements =
    builders.length > 0 ? [`import { ${builders.join(", ")} } from "workshop-defs"`] : [];
  const print = (chain: Chain, start: string, indent: string): string =>
    new ChainPrinter(chain, constants).print(start, indent, statements);
  for (const [chain, name] of constants) {
    const declaration = print(chain, `const ${name} = `, "");
    statements.push(declaration);
  }
  const [only, second] = chains;
  const item = (chain: Chain): string =>
    `${constants.has(chain) ? `  ${constants.get(chain) ?? ""}` : print(chain, "  ", "  ")},\n`;
  const exported =
    only && !second
      ? print(only, "export default ", "")
      : `export default [\n${chains.map(item).join("")}]`;
  statements.push(exported);
  return `${statements.join(";\n\n")};\n`;
}

/** The suffix keeps a name from being a keyword or one of the imports. */
function nameConstants(chains: readonly Chain[]): Map<Chain, string> {
  const taken = new Set<string>(Object.values(specs).map(({ builder }) => builder));
  const constants = new Map<Chain, string>();
  for (const [name, chain] of chains.flatMap(({ held }) => [...held])) {
    if (constants.has(chain)) continue;
    const stem = `${camelCase(name).replace(/^\d/, "_$&")}Sdk`;
    let identifier = stem;
    for (let count = 2; taken.has(identifier); count++) identifier = stem + String(count);
    taken.add(identifier);
    constants.set(chain, identifier);
  }
  return constants;
}

/** A call, and the key or the entry of it that the call sets. */
type Link = readonly [call: Call, key?: string, entry?: string | number];

/** Compilers recurse along a chain of calls, and a few hundred more overflow their stacks. */
const LONGEST_CHAIN = 100;

class ChainPrinter {
  constructor(
    readonly chain: Chain,
    readonly constants: ReadonlyMap<Chain, string>,
  ) {}

  /** `start` stands before the chain on its first line. A long chain adds its first parts to `statements`. */
  print(start: string, indent: string, statements: string[]): string {
    const { kind, definition, scripts, at, modelines, ignores } = this.chain;
    const rest: Call[] = [
      ...Object.entries(scripts).map(([hook, script]) => hookCall(hook, script)),
      ...modelines.map((line): Call => [".modeline", [line]]),
      ...ignores.map(({ code, ...options }) => callWithOptions(".ignore", code, options)),
      ...(at ? [callWithOptions(".at", at.path, { ...at, path: undefined })] : []),
    ];
    const links = Object.entries(definition).flatMap(([key, value]) => this.#linksFor(key, value));
    const comments = commentsByLink(this.chain.comments, links);
    const printer = new Printer(kind, (reference, to) => this.#refer(reference, to));
    const lines = (some: readonly Link[], inner: string): string =>
      some
        .map(
          (link) =>
            `\n${printComments(comments.get(link), inner)}${inner}${printer.call(link[0], inner)}`,
        )
        .join("");
    const all = [...links, ...rest.map((call): Link => [call])];
    let head = printer.call(this.#firstCall(), indent);
    while (all.length > LONGEST_CHAIN) {
      const name = `part${String(statements.length)}`;
      statements.push(`const ${name} = ${head}${lines(all.splice(0, LONGEST_CHAIN), "  ")}`);
      head = name;
    }
    return (
      printComments(comments.get(undefined), indent) + start + head + lines(all, `${indent}  `)
    );
  }

  #firstCall(): Call {
    const { kind, definition } = this.chain;
    const {
      builder,
      startsWith,
      shape: { fields },
    } = specs[kind];
    // A schema may allow keys that it does not describe, and those have no method.
    const given = Object.entries(definition).filter(
      ([key]) => key === startsWith || !own(fields, key),
    );
    if (given.length > 1) return [`${builder}.from`, [Object.fromEntries(given)]];
    const isNameFixed = own(fields, startsWith)?.checks?.some(({ is }) => is === "oneOf");
    return isNameFixed ? [builder] : [builder, [definition[startsWith]]];
  }

  #linksFor(key: string, value: unknown): Link[] {
    const { shape: root, startsWith, hooks } = specs[this.chain.kind];
    const shape = own(root.fields, key);
    if (shape === undefined || key === startsWith) return [];
    const entries = isMapping(value) ? Object.entries(value) : [];
    if (
      shape.type === "map" &&
      entries.length > 0 &&
      (key === hooks?.field || shape.entry !== undefined)
    ) {
      return entries.map(([name, entry]) => [
        key === hooks?.field ? hookCall(name, entry) : entryCall(shape, name, entry),
        key,
        name,
      ]);
    }
    if (shape.type === "list" && isList(value) && value.length > 0) {
      const { method, identity, item: itemShape } = shape;
      if (method && identity) {
        return value.map((item, index) => [
          [`.${method}`, ...this.#itemArguments(item, itemShape, identity)],
          key,
          index,
        ]);
      }
    }
    return [[[`.${fieldMethodName(key)}`, [value, shape]], key]];
  }

  #itemArguments(item: unknown, shape: Shape, { keys, holds }: Identity): Argument[] {
    const entries = Object.entries(isMapping(item) ? item : {});
    const rest = entries.filter(([key]) => !keys.includes(key));
    const positional = keys.map((key, index): Argument => {
      const value = isMapping(item) ? item[key] : undefined;
      const isHeld = index === 0 && holds && isString(value) && value.startsWith(holds.prefix);
      const constant = isHeld ? this.#constantFor(withoutPrefix(value, [holds.prefix])) : undefined;
      return [
        constant === undefined ? value : new Expression(constant),
        shapeWithin(shape, item, key),
      ];
    });
    return rest.length > 0 ? [...positional, [Object.fromEntries(rest), shape]] : positional;
  }

  #constantFor(name: string): string | undefined {
    const held = this.chain.held.get(name);
    return held && this.constants.get(held);
  }

  /** What the workshop adds to an SDK is not in that SDK's builder, and so stays text. */
  #refer(reference: string, to: string): string | undefined {
    const [owner = "", name = ""] = reference.split(":");
    const held = this.chain.held.get(owner);
    const isOwn =
      held &&
      Object.entries(specs[held.kind].shape.fields).some(([key, shape]) => {
        const section = held.definition[key];
        return (
          shape.type === "map" &&
          shape.entry === to &&
          isMapping(section) &&
          Object.hasOwn(section, name)
        );
      });
    return isOwn
      ? `${this.#constantFor(owner) ?? ""}.${referenceMethodName(to)}(${stringLiteral(name)})`
      : undefined;
  }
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

function callWithOptions(method: string, first: string, given: object): Call {
  const options = Object.entries(given).filter(([, value]) => value !== undefined);
  return options.length === 0
    ? [method, [first]]
    : [method, [first], [Object.fromEntries(options)]];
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
