/** Narrows each module's imports, as its skeleton declares them, to the names that it uses. */
import { posix } from "node:path";
import type { ts as TS } from "ts-morph";
import { fail, type Origin } from "../errors.js";
import type { Files } from "../files.js";
import { type Claim, claimNames } from "../model/names.js";
import { RELATIONS } from "../model/relations.js";
import { ts } from "./morph.js";

/** In an import, this stands for whichever of the module's exports are used. */
export const ANY_NAMES = "$names";

/** `origins` says where in the schemas each generated type comes from, for when its name collides. */
export function resolveImports(modules: Files, origins: ReadonlyMap<string, Origin>): Files {
  const files = [...modules].map(([path, text]) =>
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest),
  );
  const exports = new Map(files.map((file) => [file.fileName, declaredIn(file)]));
  return new Map(files.map((file) => [file.fileName, withUsedImports(file, exports, origins)]));
}

function withUsedImports(
  file: TS.SourceFile,
  exports: ReadonlyMap<string, string[]>,
  origins: ReadonlyMap<string, Origin>,
): string {
  const { fileName: path, text } = file;
  const used = usedIn(file);
  const claims = declaredIn(file).map((name) => ({ name, origin: path }));
  let [result, reached] = ["", 0];
  for (const declaration of file.statements.filter(ts.isImportDeclaration)) {
    const specifier = declaration.moduleSpecifier.getText(file);
    const origin = posix.join(posix.dirname(path), specifier.slice(1, -'.js"'.length) + ".ts");
    const bindings = declaration.importClause?.namedBindings;
    const listed =
      bindings && ts.isNamedImports(bindings)
        ? bindings.elements.map((each) => each.getText(file))
        : [];
    const offered = exports.get(origin);
    const gone = listed.find(
      (name) => name !== ANY_NAMES && offered?.includes(bare(name)) === false,
    );
    if (gone !== undefined) fail(path, `it needs ${gone}, which the tables no longer give`);

    const candidates = listed.flatMap((name) =>
      name === ANY_NAMES ? (offered ?? [...RELATIONS.keys()]) : name,
    );
    const names = [...new Set(candidates)].filter((name) => used.has(bare(name))).sort(byName);
    claims.push(
      ...names.map((name) => ({
        name: bare(name),
        origin: (origin === "types.ts" && origins.get(bare(name))) || origin,
      })),
    );
    const isUsed =
      bindings && ts.isNamespaceImport(bindings) ? used.has(bindings.name.text) : names.length > 0;
    const narrowed = declaration
      .getText(file)
      .replace(/\{[^}]*\}/, () => `{ ${names.join(", ")} }`);
    result += text.slice(reached, declaration.getStart(file)) + (isUsed ? narrowed : "");
    reached = declaration.end + Number(!isUsed);
  }
  // A schema's type comes last, so that the error starts with its pointer.
  const isFromSchema = ({ name, origin }: Claim): number => Number(origins.get(name) === origin);
  // The index exports every type, and would hide one behind a name of its own.
  if (path === "index.ts") {
    claims.push(...Array.from(origins, ([name, origin]) => ({ name, origin })));
  }
  claimNames(
    claims.sort((a, b) => isFromSchema(a) - isFromSchema(b)),
    "declaration",
  );
  return result + text.slice(reached);
}

function bare(name: string): string {
  return name.replace(/^type /, "");
}

function byName(a: string, b: string): number {
  return bare(a).toLowerCase() < bare(b).toLowerCase() ? -1 : 1;
}

function declaredIn(file: TS.SourceFile): string[] {
  return file.statements
    .flatMap((statement): readonly TS.Node[] => {
      if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
      const exported = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
      return exported && ts.isNamedExports(exported) ? exported.elements : [statement];
    })
    .flatMap((node) => (isNamed(node) ? node.name.text : []));
}

/** Every identifier that refers to something. */
function usedIn(file: TS.SourceFile): Set<string> {
  const used = new Set<string>();
  const visit = (node: TS.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    const ownName = "name" in node && !ts.isShorthandPropertyAssignment(node) && node.name;
    node.forEachChild((child) => {
      if (!ts.isIdentifier(child)) visit(child);
      else if (child !== ownName) used.add(child.text);
    });
  };
  visit(file);
  return used;
}

function isNamed(node: TS.Node): node is TS.Node & { name: TS.Identifier } {
  return "name" in node && node.name !== undefined;
}
