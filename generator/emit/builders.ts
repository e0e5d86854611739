/** Emits a builder class for each kind, above one class with the methods that they all share. */
import type { ClassDeclarationStructure, MethodDeclarationStructure, OptionalKind } from "ts-morph";
import { camelCase } from "../../templates/runtime/text.js";
import { methodsOf } from "../model/methods.js";
import type { Kind, Model } from "../model/model.js";
import { lowerFirst } from "../model/names.js";
import { enumerationOf, laterRequirementsOf } from "../model/shapes.js";
import { commentText, literal, type SourceModule, type Statement } from "./code.js";
import { inputType, type MethodCode, methodCode } from "./methods.js";
import { constant, StructureKind } from "./morph.js";
import { compilerChecks, ProblemTypes, unionOf } from "./problems.js";
import { quoted, sentenceOf } from "./sentences.js";

export function builderClassOf(kind: Kind): string {
  return `${kind.type}Builder`;
}

export function builderPathOf(kind: Kind): string {
  return `builders/${kind.id}.ts`;
}

/** The builders, and the problem types that their signatures turn out to need. */
export function emitBuilders(model: Model): SourceModule[] {
  const { kinds } = model;
  const problems = new ProblemTypes();
  const methods = kinds.map((kind) => methodsOf(kind).map((m) => methodCode(m, kind, problems)));
  const signatureOf = (method: MethodCode): string => JSON.stringify({ ...method, docs: [] });
  const signatures = methods.map((own) => new Set(own.map(signatureOf)));
  const isShared = (method: MethodCode): boolean =>
    signatures.every((own) => own.has(signatureOf(method)));

  const classes = kinds.map((kind, index): SourceModule => {
    const own = methods[index]?.filter((method) => !isShared(method)) ?? [];
    return {
      path: builderPathOf(kind),
      summary: `The builder of ${kind.label}.`,
      statements: [builderClass(kind, own, kinds), ...entryPoints(kind, problems)],
    };
  });
  return [
    ...classes,
    sharedModule(methods[0]?.filter(isShared) ?? [], kinds),
    problems.emit(model),
  ];
}

function sharedModule(methods: readonly MethodCode[], kinds: readonly Kind[]): SourceModule {
  return {
    path: "builders/shared.ts",
    summary: "The methods that are the same for every kind.",
    statements: [
      {
        kind: StructureKind.Interface,
        isExported: true,
        docs: ["The builder of each kind."],
        name: "Builders",
        typeParameters: ["Has extends string = never"],
        properties: kinds.map((kind) => ({
          name: literal(kind.id),
          type: `${builderClassOf(kind)}<Has>`,
        })),
      },
      {
        kind: StructureKind.Class,
        isExported: true,
        isAbstract: true,
        name: "SharedBuilder",
        typeParameters: ["K extends Kind", "in Has extends string"],
        extends: "Builder<K, Has>",
        methods: methods.map(({ facts, ...method }) => ({
          ...method,
          returnType: `Builders<${facts}>[K]`,
        })),
      },
    ],
  };
}

function builderClass(
  kind: Kind,
  methods: readonly MethodCode[],
  kinds: readonly Kind[],
): ClassDeclarationStructure {
  const name = builderClassOf(kind);
  const id = literal(kind.id);
  return {
    kind: StructureKind.Class,
    isExported: true,
    docs: [
      commentText([
        `Builds ${kind.label}. Each method returns a new builder and leaves this one as it was.`,
        "`Has` is what the compiler knows of it so far.",
      ]),
    ],
    name,
    typeParameters: ["in Has extends string = never"],
    extends: `SharedBuilder<${id}, Has>`,
    ctors: [
      {
        parameters: [{ name: "draft", type: "Draft" }],
        statements: [`super(${id}, draft, (next) => new ${name}(next));`],
      },
    ],
    methods: [
      ...methods.map(({ facts, typeParameters, ...method }) => ({
        ...method,
        typeParameters: typeParameters.map((each) =>
          each.replace("AnyBuilder<K>", `AnyBuilder<${id}>`),
        ),
        returnType: `${name}<${facts}>`,
      })),
      ...refusedMethods(kind, kinds),
    ],
  };
}

/** Methods for the keys that this kind forbids. They give the reason, with or without a compiler. */
function refusedMethods(
  kind: Kind,
  kinds: readonly Kind[],
): OptionalKind<MethodDeclarationStructure>[] {
  const elsewhere = kinds.flatMap(methodsOf);
  return compilerChecks(kind.root, kind.id).flatMap((check) =>
    (check.is === "forbids" ? check.keys : []).flatMap((key) => {
      const names = elsewhere.filter(({ field }) => field.key === key).map(({ name }) => name);
      return [...new Set([camelCase(key), ...names])].map((name) => ({
        docs: [`@deprecated Not for ${kind.label}.`],
        name,
        parameters: [
          { name: "this", type: sentenceOf(check, kind.root, { key: quoted(key) }) },
          { name: "_", type: "unknown[]", isRestParameter: true },
        ],
        returnType: "never",
        statements: [
          `throw forbiddenKey(${literal(kind.id)}, ${literal(check.rule.code)}, ${literal(key)});`,
        ],
      }));
    }),
  );
}

function entryPoints(kind: Kind, problems: ProblemTypes): Statement[] {
  const { id, type, label, root, startsWith } = kind;
  const builder = builderClassOf(kind);
  const first = root.fields.find(({ key }) => key === startsWith)?.shape ?? root;
  const [only, ...others] = enumerationOf(first)?.values ?? [];
  const isFixed = only !== undefined && others.length === 0;
  const found = isFixed ? [] : problems.value(first, "V", startsWith, id);
  const argument = camelCase(startsWith);
  const step = `{ op: "set", key: ${literal(startsWith)}, value: ${isFixed ? literal(only) : argument} }`;

  const needed = laterRequirementsOf(kind).flat();
  const facts = [
    ...(needed.length > 0
      ? [`GivenKeys<V, ${[...new Set(needed)].map(literal).join(" | ")}>`]
      : []),
    ...root.fields
      .filter(({ shape }) => shape.type === "map" && shape.entry !== undefined)
      .map(({ key }) => `Entries<${literal(key)}, KeysOf<FieldOf<V, ${literal(key)}>>>`),
  ];
  const startDoc = commentText([`Starts ${label}.`, kind.doc]);
  return [
    {
      kind: StructureKind.Function,
      docs: [startDoc],
      name: "start",
      typeParameters: isFixed ? [] : [`V extends ${inputType(first)}`],
      parameters: isFixed ? [] : [{ name: argument, type: `Checked<V, ${unionOf(found)}>` }],
      returnType: builder,
      statements: [`return new ${builder}(withStep(undefined, ${step}));`],
    },
    {
      kind: StructureKind.Function,
      docs: ["Starts from data, such as the value that `parse` gives. `build()` checks it."],
      name: "from",
      typeParameters: [`const V extends OrUnknown<Like<${type}>>`],
      parameters: [{ name: "value", type: `Checked<V, ${problems.root(kind)}>` }],
      returnType: `${builder}<${unionOf(facts)}>`,
      statements: [`return new ${builder}(withStep(undefined, { op: "from", value }));`],
    },
    constant(lowerFirst(type), "Object.assign(start, { from })", {
      exported: true,
      doc: startDoc,
      type: "typeof start & { readonly from: typeof from }",
    }),
  ];
}
