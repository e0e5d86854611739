/** Writes files so that each appears whole or not at all. */
import { chmodSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { isSystemError, statOf } from "./disk.js";

/** It has the writer's process ID, by which a later run knows that it is left over. */
const SCRATCH = /^\.workshop-defs-(\d+)\.tmp$/;

/** The file keeps the permissions that it had. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const folder = dirname(path);
  const scratch = join(folder, `.workshop-defs-${String(process.pid)}.tmp`);
  mkdirSync(folder, { recursive: true });
  try {
    rmSync(scratch, { force: true });
    writeFileSync(scratch, content, { flag: "wx", flush: true });
    const mode = statOf(path)?.mode;
    if (mode !== undefined) chmodSync(scratch, mode);
    renameSync(scratch, path);
  } finally {
    rmSync(scratch, { force: true });
  }
}

/** Whether a writer that was killed left a file of this name. */
export function isLeftover(name: string): boolean {
  const pid = Number(SCRATCH.exec(name)?.[1]);
  if (Number.isNaN(pid)) return false;
  try {
    // Signal 0 only asks whether the process is there.
    process.kill(pid, 0);
    return pid === process.pid;
  } catch (error) {
    return !isSystemError(error) || error.code !== "EPERM";
  }
}

/** After its comma, Node's message names the scratch file. */
export function cannotWrite(path: string, { message }: Error): string {
  return `cannot write ${path}: ${message.split(",")[0] ?? ""}`;
}

/** Node's error keeps its code, but names the user's file and those that are done, and no scratch file. */
export function changeEach<T extends { readonly path: string }>(
  files: readonly T[],
  change: (file: T) => void,
): void {
  for (const [index, file] of files.entries()) {
    try {
      change(file);
    } catch (error) {
      if (!isSystemError(error)) throw error;
      const done = files.slice(0, index).map(({ path }) => path);
      const before =
        done.length > 0 ? `Already changed: ${done.join(", ")}` : "Nothing was changed.";
      const message = `${cannotWrite(file.path, error)}\n${before}`;
      throw Object.assign(error, { path: file.path, message });
    }
  }
}
