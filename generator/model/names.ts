/** Names every shape after its place in the format, and refuses names that collide. */
import { isIdentifier } from "../../templates/runtime/source-text.js";
import { camelCase } from "../../templates/runtime/text.js";
import { eachOrFail, fail, type Origin } from "../problems.js";
import type { Kind, Shape } from "./model.js";
import { walk } from "./shapes.js";

function pascalCase(words: string): string {
  return camelCase(words).replace(/^./u, (first) => first.toUpperCase());
}

export function lowerFirst(name: string): string {
  return name.replace(/^./u, (first) => first.toLowerCase());
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function nameShapes(kinds: readonly Kind[]): void {
  for (const { root, type, label, schema, ownFields = {} } of kinds) {
    root.name = type;
    root.label = label;
    for (const { key, shape } of root.fields) {
      const owner = Object.hasOwn(ownFields, key) ? type : pascalCase(schema);
      nameField(shape, key, owner);
    }
  }
}

function nameField(shape: Shape, key: string, owner: string): void {
  name(shape, (shape.entry === undefined ? owner : "") + pascalCase(key), key);
}

/** `words` is what messages call the shape. */
function name(shape: Shape, given: string, words: string): void {
  if (shape.name !== "") return;
  shape.name = given;
  const nameEntry = (inner: Shape, suffix: string): void => {
    if (shape.entry === undefined) name(inner, given + suffix, `${words} entry`);
    else name(inner, pascalCase(shape.entry), shape.entry.replaceAll("-", " "));
  };
  switch (shape.type) {
    case "list":
      nameEntry(shape.item, "Item");
      break;
    case "map":
      nameEntry(shape.value, "Value");
      name(shape.key, `${shape.entry === undefined ? given : shape.value.name}Name`, words);
      break;
    case "either":
      for (const option of shape.options) name(option, given + pascalCase(option.type), words);
      break;
    case "object":
      shape.label = shape.variant ? `the ${words}` : withArticle(words);
      for (const field of shape.fields) nameField(field.shape, field.key, given);
      break;
    case "tagged":
      shape.noun = words;
      if (shape.common) name(shape.common, `${given}Base`, words);
      for (const [tag, variant] of shape.variants) {
        name(variant, pascalCase(tag) + given, `${tag} ${words}`);
      }
      break;
    default:
  }
}

/** What to call a helper for the shape, best first. Some helpers are for one kind only. */
export function helperNames(shape: Shape, kind?: string): string[] {
  const best = shape.alias ?? shape.name;
  const variesByKind = [...walk(shape)].some(({ checks }) => checks.some((check) => check.kinds));
  const forKind = kind !== undefined && variesByKind ? [pascalCase(kind) + best] : [];
  return [best, ...forKind, shape.name];
}

export interface Claim {
  readonly name: string;
  readonly origin: Origin;
}

/** Fails on a name that is no identifier, or that two things want. */
export function claimNames(claims: readonly Claim[], what: string): void {
  const owners = new Map<string, Origin>();
  eachOrFail(claims, ({ name: wanted, origin }) => {
    if (!isIdentifier(wanted)) {
      fail(origin, `"${wanted}" cannot be the name of a ${what}`);
    }
    const owner = owners.get(wanted);
    if (owner !== undefined) fail(origin, `the ${what} name "${wanted}" collides with ${owner}`);
    owners.set(wanted, origin);
  });
}
