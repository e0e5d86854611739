/** An ESLint rule: no import, not even of a type, may lead back to the file that has it. */
import { existsSync, readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";

const known = new Map();

function importsOf(file, text) {
  const imports = ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName, pos }) => ({ pos, path: resolve(file, "..", fileName.replace(/js$/, "ts")) }))
    .filter(({ path }) => existsSync(path));
  known.set(file, imports);
  return imports;
}

function leadsTo(goal, file, seen = new Set()) {
  if (file === goal) return true;
  if (seen.has(file)) return false;
  seen.add(file);
  const imports = known.get(file) ?? importsOf(file, readFileSync(file, "utf8"));
  return imports.some(({ path }) => leadsTo(goal, path, seen));
}

export default {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { path, pos } of importsOf(filename, sourceCode.text)) {
        if (!leadsTo(filename, path)) continue;
        const message = `${relative(".", path)} leads back to this file.`;
        report({ loc: sourceCode.getLocFromIndex(pos), message });
      }
    },
  }),
};
