/** Writes fixed files to the disk. */
import { isSystemError } from "../files/disk.js";
import { disk, type FileView } from "../files/view.js";
import { cannotWrite, writeAtomically } from "../files/write.js";

/** Returns a line for each file that was not written. A link stays, and what it leads to changes. */
export function writeFixes(
  original: FileView,
  changes: Iterable<readonly [string, Uint8Array]>,
): string[] {
  return [...changes].flatMap(([file, bytes]) => {
    try {
      const isUnchanged = Buffer.compare(disk.read(file), original.read(file)) === 0;
      if (!isUnchanged) return `did not fix ${file}: it has changed since it was read`;
      writeAtomically(disk.realPath(file), bytes);
      return [];
    } catch (error) {
      if (!isSystemError(error)) throw error;
      return cannotWrite(file, error);
    }
  });
}
