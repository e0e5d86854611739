/** Reads the files, folders and standard input that a command is given. */
import { resolve } from "node:path";
import { limits } from "../../generated/tables.js";
import type { Kind } from "../../generated/types.js";
import { isSystemError } from "../node/disk.js";
import { expandPath } from "../node/find.js";
import { kindOfContent, LOCATIONS } from "../node/locations.js";
import { checkSource, type DefinitionFile, readDefinition } from "../node/read.js";
import { complain } from "./terminal.js";

export interface Inputs {
  readonly files: DefinitionFile[];
  /** False if something could not be read, or a folder held nothing. That has been said. */
  readonly complete: boolean;
}

export async function readInputs(
  paths: readonly string[],
  kind: Kind | undefined,
): Promise<Inputs> {
  const files = new Map<string, DefinitionFile>();
  let complete = true;
  const fail = (message: string): void => {
    complain(message);
    complete = false;
  };
  const attempt = (path: string, read: () => void): void => {
    try {
      read();
    } catch (error) {
      if (!isSystemError(error)) throw error;
      fail(`cannot read ${path}: ${error.message}`);
    }
  };

  for (const path of new Set(paths)) {
    if (path === "-") {
      const bytes = await readStandardInput();
      files.set(path, checkSource("<stdin>", bytes, kind ?? kindOfContent(bytes)));
      continue;
    }
    attempt(path, () => {
      const found = expandPath(path);
      const places = LOCATIONS.map(({ template }) => template).join(", ");
      if (found.length === 0) fail(`found no definitions in ${path}\nLooked for ${places}`);
      for (const file of found) {
        attempt(file, () => files.set(resolve(file), readDefinition(file, { kind })));
      }
    });
  }
  return { files: [...files.values()], complete };
}

/** Stops once there is more than `parse` takes. */
async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((length += chunk.length) > limits.bytes) break;
  }
  return Buffer.concat(chunks);
}
