/** Runs an example of the rule reference. The generator bundles this with the code that it has just emitted. */
import { resolve } from "node:path";
import type { FileKind } from "../../generated/types.js";
import type { Fix } from "../../runtime/validation/diagnostic.js";
import { withSlashes } from "../files/disk.js";
import { type FileView, withChanges } from "../files/view.js";
import { edited } from "./apply.js";
import { Fixer } from "./fixer.js";

const NOTHING: FileView = {
  typeOf: () => undefined,
  namesIn: () => [],
  read: () => new Uint8Array(),
  linkAt: () => undefined,
  realPath: resolve,
};

/** The fix on offer for the code, with the text of its file before and after. */
export function fixExample(
  code: string,
  files: Readonly<Record<string, string>>,
  kind?: FileKind,
): { fix: Fix; before: string; after: string } | undefined {
  const view = withChanges(
    NOTHING,
    new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])),
  );
  const subjects = kind
    ? Object.keys(files).map((file) => ({ file }))
    : [{ root: ".", covers: () => true }];
  const found = new Fixer(view, subjects, { kind }).check.diagnostics.find(
    (each) => each.code === code,
  );
  const before = found && files[withSlashes(found.file)];
  return found?.fix && before !== undefined
    ? { fix: found.fix, before, after: edited(before, [found]) }
    : undefined;
}
