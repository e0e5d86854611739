/** What a builder needs to know beside a definition's data: its place and its hooks. */
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { specs } from "../../generated/specs.js";
import { hookNames, limits } from "../../generated/tables.js";
import type { FileKind } from "../../generated/types.js";
import {
  hookFoldersOf,
  hooksOptionOf,
  placeFiles,
  withName,
} from "../../runtime/builder/placement.js";
import { DefinitionError } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { isListed } from "../../runtime/values/values.js";
import { droppedMark, hasByteOrderMark, readBanner, withoutBanner } from "../files/banner.js";
import { isLink, isWithin, realPathOf, statOf, withSlashes } from "../files/disk.js";
import { locationOf, placeBeside, SDK_KINDS } from "../files/locations.js";
import type { OutputFolder } from "../files/output-folder.js";
import { disk } from "../files/view.js";
import { diagnosticOf } from "../parse/positions.js";
import type { DefinitionFile } from "../project/source.js";

/** The arguments of `at()`. */
export interface AtArguments {
  readonly path: string;
  readonly hooks: string | undefined;
  readonly literal: true | undefined;
}

export interface PlaceAndHooks {
  /** Where `synth` will write the definition. */
  readonly destination: string;
  /** Why it cannot, if it cannot. */
  readonly obstacle: string | undefined;
  /** Unset where the defaults will do. */
  readonly at: AtArguments | undefined;
  readonly scripts: Record<string, string>;
  /** Where `synth` will write the scripts. */
  readonly scriptPaths: string[];
  readonly notes: string[];
}

export function readPlaceAndHooks(
  read: DefinitionFile<FileKind> & { ok: true },
  output: OutputFolder,
  withHooks: boolean,
): PlaceAndHooks {
  const { file, kind, value } = read;
  const usual = withName(specs[kind], specs[kind].file, value.name);
  const path = pathWithin(output, file);
  const staysPut =
    path && !("code" in placeFiles(specs[kind], value.name, { value: path, literal: true }));
  const destination = staysPut ? path : usual;
  // From outside the output, a file in a default place is simply copied to that place within it.
  const isCopied = path === undefined && withSlashes(resolve(file)).endsWith(`/${usual}`);
  const obstacle = staysPut ? output.obstacle(destination) : undefined;
  const notes = staysPut || isCopied ? [] : [`${file}: synth writes it as ${usual}`];

  const { folder, hooks } = findHooks(read) ?? {};
  const scripts = folder === undefined ? {} : readHooks(folder, withHooks, notes);
  const literal = withName(specs[kind], destination, value.name) !== destination || undefined;
  const at = destination === usual && !hooks ? undefined : { path: destination, hooks, literal };
  const placed = placeFiles(specs[kind], value.name, { value: destination, hooks, literal: true });
  const hooksFolder = "code" in placed ? "" : (placed.hooksFolder ?? "");
  const scriptPaths = Object.keys(scripts).map((name) => `${hooksFolder}/${name}`);
  return { destination, obstacle, at, scripts, scriptPaths, notes };
}

/** The way from the output to the file. Links above the output do not count, and those below it stay. */
export function pathWithin({ root }: OutputFolder, file: string): string | undefined {
  const full = resolve(file);
  for (let folder = dirname(full); folder !== dirname(folder); folder = dirname(folder)) {
    if (realPathOf(folder) === root) return withSlashes(relative(folder, full));
  }
  const real = join(realPathOf(dirname(full)), basename(full));
  return isWithin(root, real) ? withSlashes(relative(root, real)) : undefined;
}

/** `hooks` is the option of `at()`, for a folder that is not the default. */
export function findHooks({
  file,
  kind,
}: DefinitionFile<FileKind>): { folder: string; hooks: string | undefined } | undefined {
  const location = locationOf(file, SDK_KINDS);
  return hookFoldersOf(specs[kind])
    .map((template, index) => ({
      // Out of its usual place, a definition has its hooks beside it.
      folder: location?.kind === kind ? placeBeside(location, template) : join(file, "..", "hooks"),
      hooks: index === 0 ? undefined : hooksOptionOf(template),
    }))
    .find(({ folder }) => statOf(folder)?.isDirectory());
}

function readHooks(folder: string, isWanted: boolean, notes: string[]): Record<string, string> {
  const scripts = new Map<string, string>();
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    if (!isListed(hookNames, name) || !statOf(path)?.isFile()) {
      if (isWanted) notes.push(`${path}: not a hook, so it stays a file of its own`);
    } else if (isLink(path) || isLink(folder)) {
      if (isWanted) notes.push(`${path}: reached through a link, so it is left as it is`);
    } else if (isWanted) {
      scripts.set(name, readScript(path, notes));
    } else if (readBanner(readFileSync(path, "utf8"))) {
      notes.push(`${path}: synth wrote it, so delete its banner or synth will remove it`);
    }
  }
  return Object.fromEntries(
    hookNames.flatMap((name) => [...scripts].filter(([each]) => each === name)),
  );
}

export function readScript(path: string, notes: string[] = []): string {
  const bytes = Buffer.from(disk.read(path));
  const refusal =
    bytes.length > limits.bytes
      ? diagnosticOf("input-too-large", [], { limit: `${String(limits.bytes)} bytes` })
      : !isUtf8(bytes) && diagnosticOf("encoding", [], { cause: "not valid UTF-8" });
  if (refusal) throw new DefinitionError(escapeUnprintable(path), [refusal]);
  const text = bytes.toString();
  if (hasByteOrderMark(text)) notes.push(droppedMark(path));
  return withoutBanner(text);
}
