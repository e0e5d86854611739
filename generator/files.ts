/** Folders of text files, read the same way on every machine. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Text by relative path, with `/` between folders. */
export type Files = ReadonlyMap<string, string>;

/** Sorted by code unit, with LF line ends and no byte order mark. A missing folder is empty. */
export function readFolder(folder: string): Files {
  const paths = existsSync(folder) ? listFiles(folder, "").sort() : [];
  return new Map(paths.map((path) => [path, readText(join(folder, path))]));
}

function listFiles(root: string, prefix: string): string[] {
  return readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? listFiles(root, `${prefix}${entry.name}/`) : [prefix + entry.name],
  );
}

function readText(path: string): string {
  return readFileSync(path, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");
}
