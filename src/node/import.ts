/** Turns existing definition files, and their hooks, into a config. */
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { DefinitionError, diagnose } from "../../generated/runtime/diagnostic.js";
import { escapeUnprintable, fill } from "../../generated/runtime/text.js";
import { isListed } from "../../generated/runtime/values.js";
import { hookNames, kinds } from "../../generated/tables.js";
import { lexemesOf } from "../yaml/lexemes.js";
import { withoutBanner } from "./banner.js";
import { statOf } from "./disk.js";
import { expandPath } from "./find.js";
import { hooksFolderOf } from "./layout.js";
import { locationOf } from "./locations.js";
import { printBuilder } from "./print.js";
import { type DefinitionFile, readDefinition, type ReadOptions } from "./read.js";

export interface Imported {
  /** The text of a `workshop-defs.config.ts`. */
  config: string;
  /** What the config leaves out or changes, such as comments. */
  notes: string[];
}

/**
 * @param paths Files, or folders to search.
 * @throws DefinitionError if a file has errors, or a hook is not UTF-8.
 */
export function importDefinitions(paths: readonly string[], options: ReadOptions = {}): Imported {
  return configFor(paths.flatMap(expandPath).map((path) => readDefinition(path, options)));
}

export function configFor(files: readonly DefinitionFile[]): Imported {
  const notes: string[] = [];
  const claimed = new Map<string, string>();
  const builders = files.map((read) => {
    const { file, kind } = read;
    if (!read.ok) throw new DefinitionError(escapeUnprintable(file), read.diagnostics);
    const destination = fill(kinds[kind].file, { [kinds[kind].startsWith]: read.value.name });
    notes.push(
      ...changesTo(read, destination, claimed.get(destination)).map((each) => `${file}: ${each}`),
    );
    claimed.set(destination, file);
    return printBuilder(
      kind,
      { ...read.value },
      readHooks(read, notes),
      files.length === 1 ? "" : "  ",
    );
  });

  const names = [...new Set(files.map(({ kind }) => kinds[kind].builder))].sort();
  const imports =
    names.length > 0 ? `import { ${names.join(", ")} } from "workshop-defs";\n\n` : "";
  const exported =
    files.length === 1
      ? builders.join("")
      : `[\n${builders.map((each) => `  ${each},\n`).join("")}]`;
  return { config: `${imports}export default ${exported};\n`, notes };
}

/** How the file that `synth` will write differs from this one. `rival` has the same destination. */
function changesTo(
  { file, text, diagnostics }: DefinitionFile,
  destination: string,
  rival?: string,
): string[] {
  const hasComments = [...lexemesOf(withoutBanner(text))].some(
    ({ context }) => context === "comment",
  );
  const staysPut = resolve(file).replaceAll(sep, "/").endsWith(`/${destination}`);
  return [
    hasComments && "its comments are dropped",
    diagnostics.some(({ code }) => code === "ignored-yaml") &&
      "the YAML that Workshop ignores is dropped",
    !staysPut && `synth writes it as ${destination}`,
    rival !== undefined && `${rival} is written to the same place, so each needs its own config`,
  ].filter((change) => change !== false);
}

/** Out of its usual place, a definition has its hooks beside it. */
function findHooks({ file, kind }: DefinitionFile): string | undefined {
  const location = locationOf(file);
  if (location?.kind === kind) return hooksFolderOf(file, location);
  return "folder" in kinds[kind].hooks ? join(file, "..", "hooks") : undefined;
}

function readHooks(read: DefinitionFile, notes: string[]): Record<string, string> {
  const folder = findHooks(read);
  if (folder === undefined || !statOf(folder)?.isDirectory()) return {};
  const isHook = (name: string): boolean =>
    isListed(hookNames, name) && !!statOf(join(folder, name))?.isFile();
  for (const name of readdirSync(folder).sort()) {
    if (!isHook(name)) {
      notes.push(`${join(folder, name)}: not a hook, so it stays a file of its own`);
    }
  }
  return Object.fromEntries(
    hookNames.filter(isHook).map((name) => [name, readScript(join(folder, name))]),
  );
}

function readScript(path: string): string {
  const bytes = readFileSync(path);
  if (isUtf8(bytes)) return withoutBanner(bytes.toString());
  throw new DefinitionError(escapeUnprintable(path), [
    diagnose("encoding", [], { cause: "not valid UTF-8" }),
  ]);
}
