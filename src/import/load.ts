/** Reads a definition file into a builder. */
import { join } from "node:path";
import type { Builders, Finished } from "../../generated/builders/shared.js";
import * as generated from "../../generated/index.js";
import { specs } from "../../generated/specs.js";
import { hookNames } from "../../generated/tables.js";
import type { FileKind, Kind } from "../../generated/types.js";
import { addStep, type OwnBuilder } from "../../runtime/builder/builder.js";
import type { Step } from "../../runtime/builder/draft.js";
import type { Unseen } from "../../runtime/builder/facts.js";
import { DefinitionError } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { statOf } from "../files/disk.js";
import { disk } from "../files/view.js";
import { type ReadOptions, sourceOf } from "../project/read.js";
import { commentsOf } from "./comments.js";
import { ignoresOf } from "./ignores.js";
import { findHooks, readScript } from "./place-and-hooks.js";

/**
 * A builder that holds the file's data, hooks, modelines and ignore comments. It keeps the file's form, such as
 * `meta/sdk.yaml`, but not the folder that its project is in: use `at()` for that.
 *
 * @throws DefinitionError if the file has errors, or Node's own error if it cannot be read.
 */
export function loadBuilder<K extends FileKind = Kind>(
  path: string,
  options: ReadOptions<K> = {},
): Finished<Builders<Unseen>[K]> {
  const source = sourceOf(path, options.kind);
  const read = source.toFile();
  if (!read.ok) throw new DefinitionError(escapeUnprintable(path), read.diagnostics);
  const { kind, value } = read;
  const { folder, hooks } = findHooks(read) ?? {};
  const scripts = hookNames.flatMap((name): Step[] => {
    const script = folder && join(folder, name);
    return script && statOf(script)?.isFile()
      ? [{ op: "hook", name, value: readScript(script) }]
      : [];
  });
  const { modelines } = commentsOf(source.document);
  const place = source.location?.template ?? specs[kind].file;

  const { from }: { from: (value: unknown) => OwnBuilder } =
    generated[generated.tables.fileKinds[kind].builder];
  const steps = [
    ...scripts,
    ...modelines.map((line): Step => ({ op: "modeline", value: line })),
    ...ignoresOf(disk, source).map((ignore): Step => ({ op: "ignore", value: ignore })),
  ];
  return addStep(steps.reduce<OwnBuilder>(addStep, from(value)), { op: "at", value: place, hooks });
}
