/** Turns existing definition files, and their hooks, into a config. */
import { kinds } from "../../generated/tables.js";
import { DefinitionError, describeDiagnostic } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { treeOfText } from "../yaml/parse.js";
import { commentsOf } from "./comments.js";
import { expandPath } from "./find.js";
import type { FileDiagnostic } from "./layout.js";
import { printBuilder } from "./print.js";
import { type DefinitionFile, readDefinition, type ReadOptions } from "./read.js";
import { readSurroundings } from "./surroundings.js";
import { Target } from "./target.js";

export interface ImportOptions extends ReadOptions {
  /** The folder that `synth` will write to. The default is the current one. */
  readonly dir?: string | undefined;
  /** False leaves every hook file as it is, and out of the config. */
  readonly hooks?: boolean | undefined;
}

export interface Imported {
  /** The text of a `workshop-defs.config.ts`. */
  config: string;
  /** The files' warnings, and what the config leaves out or changes. */
  notes: string[];
}

/**
 * @param paths Files, or folders to search.
 * @throws DefinitionError if a file has errors, or a hook is not UTF-8.
 */
export function importDefinitions(paths: readonly string[], options: ImportOptions = {}): Imported {
  const files = paths.flatMap(expandPath).map((path) => readDefinition(path, options));
  return configFor(files, options);
}

export function configFor(
  files: readonly DefinitionFile[],
  { dir = ".", hooks = true }: ImportOptions,
): Imported {
  const target = new Target(dir);
  const notes: string[] = [];
  const claimed = new Map<string, string>();
  const indent = files.length === 1 ? "" : "  ";
  const builders = files.map((read) => {
    const { file, kind, text } = read;
    if (!read.ok) throw new DefinitionError(escapeUnprintable(file), read.diagnostics);
    const { destination, at, scripts, ...around } = readSurroundings(read, target, hooks);
    const rival = claimed.get(destination);
    claimed.set(destination, file);
    notes.push(...read.diagnostics.map((each: FileDiagnostic) => noteOf(each)), ...around.notes);
    if (read.diagnostics.some(({ code }) => code === "ignored-yaml")) {
      notes.push(`${file}: the YAML that Workshop ignores is dropped`);
    }
    if (rival !== undefined) {
      notes.push(`${file}: ${rival} is written to the same place, so each needs its own config`);
    }
    const comments = commentsOf(text, treeOfText(kind, text));
    return printBuilder({ kind, definition: { ...read.value }, scripts, at, ...comments }, indent);
  });

  const names = [...new Set(files.map(({ kind }) => kinds[kind].builder))].sort();
  const imports =
    names.length > 0 ? `import { ${names.join(", ")} } from "workshop-defs";\n\n` : "";
  const [only] = builders;
  const exported =
    only && builders.length === 1
      ? `${only.comments}export default ${only.code}`
      : `export default [\n${builders.map(({ comments, code }) => `${comments}  ${code},\n`).join("")}]`;
  return { config: `${imports}${exported};\n`, notes };
}

function noteOf(warning: FileDiagnostic): string {
  const callSite = `${warning.file}:${String(warning.line)}`;
  return `warning: ${describeDiagnostic({ ...warning, callSite })}`;
}
