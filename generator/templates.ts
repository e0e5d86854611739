/** What the hand-written templates declare. They are formatted, so a line's start tells. */
import type { Files } from "./files.js";

export interface Export {
  readonly name: string;
  /** The module's path within the output. */
  readonly path: string;
  readonly isType: boolean;
}

export const BUILDER_FILE = "runtime/builder.ts";

export function exportsOf(path: string, text: string): Export[] {
  const declarations = /^export (?:abstract |async )?(function|const|class|interface|type) (\w+)/gm;
  return [...text.matchAll(declarations)].map(([, keyword, name = ""]) => ({
    name,
    path,
    isType: keyword === "interface" || keyword === "type",
  }));
}

export function templateExports(templates: Files): Export[] {
  return [...templates].flatMap(([path, text]) => exportsOf(path, text));
}

/** The methods that every builder inherits. */
export function builderMembers(templates: Files): string[] {
  const [, body = ""] = (templates.get(BUILDER_FILE) ?? "").split("export abstract class");
  return [...new Set(body.match(/(?<=^ {2})\w+(?=[<(])/gm))];
}
