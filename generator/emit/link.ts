/** Prints each module, and gives it an import for every name that it takes from another. */
import { posix } from "node:path";
import type { ts as TS } from "ts-morph";
import type { Files } from "../files.js";
import { claimNames } from "../model/names.js";
import { type Export, exportsOf, templateExports } from "../templates.js";
import type { SourceModule } from "./code.js";
import { Project, ts } from "./morph.js";

export function link(modules: readonly SourceModule[], templates: Files): Files {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  const printed = modules.map(({ path, summary, statements }) => {
    const file = project.createSourceFile(path, { statements: [...statements] });
    return { path, summary, file: file.compilerNode };
  });

  const exported = [
    ...templateExports(templates),
    ...printed.flatMap(({ path, file }) => exportsOf(path, file.text)),
  ];
  claimNames(
    exported.map(({ name, path }) => ({ name, origin: path })),
    "export",
  );

  return new Map(
    printed.map(({ path, summary, file }) => {
      const wanted = freeNames(file);
      const imports = exported
        .filter(({ name }) => wanted.has(name))
        .map((each) => ({ ...each, isType: each.isType || wanted.get(each.name) === "type" }));
      // ts-morph leaves no blank line between declarations of one sort.
      const body = file.statements.map((statement) => statement.getFullText(file).trim());
      return [path, [`/** ${summary} */\n${importsFor(path, imports)}`, ...body].join("\n\n")];
    }),
  );
}

/** The names that the file uses and does not declare, and whether it needs them at run time. */
function freeNames(file: TS.SourceFile): Map<string, "type" | "value"> {
  const used = new Map<string, "type" | "value">();
  const declared: string[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isExportDeclaration(node)) return;
    const ownName = "name" in node && !ts.isShorthandPropertyAssignment(node) && node.name;
    node.forEachChild((child) => {
      if (!ts.isIdentifier(child)) visit(child);
      else if (child === ownName) declared.push(...(namesProperty(node) ? [] : [child.text]));
      else if (!ts.isTypeReferenceNode(node)) used.set(child.text, "value");
      else if (!used.has(child.text)) used.set(child.text, "type");
    });
  };
  visit(file);
  for (const name of declared) used.delete(name);
  return used;
}

function namesProperty(node: TS.Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node)
  );
}

function importsFor(from: string, imports: readonly Export[]): string {
  const specifierOf = (path: string): string =>
    posix
      .relative(`/${posix.dirname(from)}`, `/${path}`)
      .replace(/^(?!\.)/, "./")
      .replace(/\.ts$/, ".js");
  return [...new Set(imports.map(({ path }) => path))]
    .sort((a, b) => (specifierOf(a) < specifierOf(b) ? -1 : 1))
    .map((path) => {
      const names = imports
        .filter((each) => each.path === path)
        .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
      const onlyTypes = names.every(({ isType }) => isType);
      const list = names.map(({ name, isType }) => (isType && !onlyTypes ? `type ${name}` : name));
      return `import ${onlyTypes ? "type " : ""}{ ${list.join(", ")} } from "${specifierOf(path)}";`;
    })
    .join("\n");
}
