/** Emits the types that find what is wrong with a literal, from the rules marked `compiler`. */
import { listOf } from "../../templates/runtime/text.js";
import type {
  Check,
  Kind,
  MapShape,
  Model,
  ObjectShape,
  Shape,
  TaggedShape,
} from "../model/model.js";
import { helperNames } from "../model/names.js";
import { appliesTo, laterRequirementsOf } from "../model/shapes.js";
import { Helpers, literal, type SourceModule } from "./code.js";
import { StructureKind, typeAlias } from "./morph.js";
import { quoted, refusalOf, sentenceOf } from "./sentences.js";

/** Unions up to this size are listed in the sentence about an unknown variant. */
const MOST_LISTED_VARIANTS = 10;

export function compilerChecks(shape: Shape, kind: string): Check[] {
  return shape.checks.filter((check) => check.rule.compiler && appliesTo(check, kind));
}

/** Each method returns the members of a union of problems, which may be none. */
export class ProblemTypes {
  readonly #helpers = new Helpers();

  /** The problems of a value of type `of`. `key` is what a sentence calls it. */
  value(shape: Shape, of: string, key: string, kind: string): string[] {
    switch (shape.type) {
      case "either":
        return shape.options.flatMap((option) => this.value(option, of, key, kind));
      case "list":
        return this.value(shape.item, `ItemsOf<${of}>`, key, kind);
      case "map":
        return this.#alias(shape, kind, this.#map(shape, key, kind), of);
      case "object":
        return this.#alias(shape, kind, this.#object(shape, kind), of);
      case "tagged":
        return this.#alias(shape, kind, this.#tagged(shape, kind), of);
      default:
        return this.#scalar(shape, of, key, kind);
    }
  }

  /** The problems of an entry's name, some of which depend on its value. */
  name(shape: MapShape, name: string, value: string | undefined, kind: string): string[] {
    const own = this.value(shape.key, name, "name", kind);
    const entry = shape.value;
    const words = { value: "L" };
    const variants = entry.type === "tagged" ? [...entry.variants] : [];
    const refusals = [
      ...compilerChecks(shape, kind).flatMap((check) =>
        check.is === "nullOnlyFor" && check.constant.type
          ? `LeftOut<V, L extends ${check.constant.type} ? never : ${sentenceOf(check, shape.key, words)}>`
          : [],
      ),
      ...variants.flatMap(([tag, variant]) =>
        compilerChecks(variant, kind).flatMap((check) => {
          if (check.is !== "named" || entry.type !== "tagged") return [];
          const sentence = sentenceOf(check, shape.key, { ...words, accepted: quoted(check.name) });
          return `Misnamed<L, FieldOf<V, ${literal(entry.tag)}>, ${literal(tag)}, ${sentence}>`;
        }),
      ),
    ];
    if (value === undefined || refusals.length === 0) return own;
    const type = `L extends string ? ${refusals.join(" | ")} : never`;
    const alias = this.#define([`${entry.name}Entry`], ["Name", "V", "L = Literals<Name>"], type);
    return [...own, `${alias}<${name}, ${value}>`];
  }

  /** For `from`, which takes a definition that may be unfinished. */
  root({ id, root, type }: Kind): string {
    const known = `Partial<${type}>`;
    const rest = withoutForbidden(root, id);
    const members = [
      ...this.#keyChecks(root, id, { unfinished: true }),
      `GivenKeyProblem<${rest}, ${known}, ${literal(root.label)}${root.open ? `, keyof ${type}` : ""}>`,
      ...this.#fields(root, id),
    ];
    return this.#alias(root, id, members, "V").join();
  }

  emit({ kinds }: Model): SourceModule {
    const inline = kinds.flatMap(({ id, root, hooks }) => {
      const field = root.fields.find(({ key }) => "field" in hooks && key === hooks.field);
      return field?.shape.type === "map" ? this.name(field.shape, "V", undefined, id) : [];
    });
    const unfinished = kinds.map((kind) => {
      const { id, label } = kind;
      const unset = laterRequirementsOf(kind).map((keys) => {
        const words = literal(listOf(keys.map(quoted)));
        return `\${Unset<Has, ${keys.map(literal).join(" | ")}, ${words}>}`;
      });
      const type = unset.length > 0 ? `Needs<${literal(label)}, \`${unset.join("")}\`>` : "never";
      return { name: literal(id), type };
    });
    return {
      path: "problems.ts",
      summary: "What the compiler says of a wrong literal. Each type is `never` for a right one.",
      statements: [
        ...this.#helpers.statements,
        typeAlias("HookProblem", ["V"], unionOf(inline), { exported: true }),
        {
          kind: StructureKind.Interface,
          isExported: true,
          docs: ["What each kind's builder still needs, given the facts that it has."],
          name: "Unfinished",
          typeParameters: ["Has"],
          properties: unfinished,
        },
      ],
    };
  }

  #scalar(shape: Shape, of: string, key: string, kind: string): string[] {
    const type = compilerChecks(shape, kind).reduceRight((otherwise, check) => {
      const sentence = sentenceOf(check, shape, { value: "L", key: quoted(key) });
      return refusalOf(check, shape, sentence, otherwise);
    }, "never");
    if (type === "never" || shape.type === "boolean") return [];
    const body = `L extends ${shape.type === "string" ? "string" : "number"} ? ${type} : never`;
    return [`${this.#define(helperNames(shape, kind), ["V", "L = Literals<V>"], body)}<${of}>`];
  }

  #map(shape: MapShape, key: string, kind: string): string[] {
    const names = this.name(shape, "Name", "V[Name]", kind);
    return [
      ...(names.length > 0 ? [`ValuesOf<{ [Name in keyof V]: ${names.join(" | ")} }>`] : []),
      ...this.value(shape.value, "ValuesOf<V>", key, kind),
    ];
  }

  /** A variant's own method supplies the tag, so its attributes need not. */
  #object(shape: ObjectShape, kind: string): string[] {
    const { name, label, variant } = shape;
    const type = variant ? `WithOptional<${name}, ${literal(variant.of.tag)}>` : name;
    const keys = `KeyProblem<V, ${type}, ${literal(label)}>`;
    return [keys, ...this.#keyChecks(shape, kind), ...this.#fields(shape, kind)];
  }

  #tagged(shape: TaggedShape, kind: string): string[] {
    const { name, tag, noun, common, variants } = shape;
    const known =
      variants.size > MOST_LISTED_VARIANTS ? "" : `: use ${listOf([...variants.keys()])}`;
    const rest = withoutForbidden(shape, kind);
    const own = [...variants].flatMap(([value, variant]) => {
      const hasRules =
        this.#keyChecks(variant, kind).length + this.#fields(variant, kind).length > 0;
      const narrowed = `Extract<V, ${literal({ [tag]: value })}>`;
      return hasRules ? this.value(variant, narrowed, tag, kind) : [];
    });
    return [
      ...this.#keyChecks(shape, kind),
      `VariantProblem<${rest}, ${name}, ${[tag, noun, known].map(literal).join(", ")}>`,
      ...(common ? this.#fields(common, kind) : []),
      ...own,
    ];
  }

  #fields({ fields }: ObjectShape, kind: string): string[] {
    return fields.flatMap(({ key, shape }) =>
      this.value(shape, `FieldOf<V, ${literal(key)}>`, key, kind),
    );
  }

  #keyChecks(
    shape: ObjectShape | TaggedShape,
    kind: string,
    { unfinished = false } = {},
  ): string[] {
    return compilerChecks(shape, kind).flatMap((check) => {
      if (check.is === "forbids") {
        return check.keys.map((key) => {
          return `Having<V, ${literal(key)}, ${sentenceOf(check, shape, { key: quoted(key) })}>`;
        });
      }
      if (check.is !== "needs" || shape.type !== "object") return [];
      if (unfinished && check.if === undefined) return [];
      const owner = check.if === undefined ? shape.label : quoted(check.if);
      const sentence = sentenceOf(check, shape, {
        owner,
        accepted: listOf(check.anyOf.map(quoted)),
      });
      const lacking = `Lacking<V, ${check.anyOf.map(literal).join(" | ")}, ${sentence}>`;
      return check.if === undefined ? lacking : `Having<V, ${literal(check.if)}, ${lacking}>`;
    });
  }

  #alias(shape: Shape, kind: string, members: readonly string[], of: string): string[] {
    if (members.length === 0) return [];
    // A conditional type also keeps the compiler from expanding the union until `V` is known.
    const type = `V extends Spelt<V> ? ${unionOf(members)} : never`;
    return [`${this.#define(helperNames(shape, kind), ["V"], type)}<${of}>`];
  }

  #define(names: readonly string[], parameters: string[], type: string): string {
    const candidates = names.map((name) => `${name}Problem`);
    return this.#helpers.define(type, candidates, (name) =>
      typeAlias(name, parameters, type, { exported: true }),
    );
  }
}

/** A forbidden key has a sentence of its own, so it is not also an unknown one. */
function withoutForbidden(shape: Shape, kind: string): string {
  const keys = compilerChecks(shape, kind).flatMap((check) =>
    check.is === "forbids" ? check.keys : [],
  );
  return keys.length > 0 ? `Without<V, ${keys.map(literal).join(" | ")}>` : "V";
}

export function unionOf(members: readonly string[]): string {
  return members.length === 0 ? "never" : members.join(" | ");
}
