/** ts-morph, and the declarations that several emitters make with it. */
import { createRequire } from "node:module";
import type * as Morph from "ts-morph";
import { docs, type Statement } from "./code.js";

// An import would first scan this large CommonJS package for its export names.
const morph = createRequire(import.meta.url)("ts-morph") as typeof Morph;

export const { Project, StructureKind, ts } = morph;

interface Declared {
  readonly exported?: boolean;
  readonly doc?: string | undefined;
}

export function constant(
  name: string,
  initializer: string,
  { exported = false, doc = "", type }: Declared & { readonly type?: string } = {},
): Statement {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: morph.VariableDeclarationKind.Const,
    isExported: exported,
    docs: docs(doc),
    declarations: [{ name, initializer, ...(type === undefined ? {} : { type }) }],
  };
}

export function typeAlias(
  name: string,
  typeParameters: string[],
  type: string,
  { exported = false, doc = "" }: Declared = {},
): Statement {
  return {
    kind: StructureKind.TypeAlias,
    name,
    typeParameters,
    type,
    isExported: exported,
    docs: docs(doc),
  };
}
