/** Compares what should be in the output folder with what is. Writing and checking share it. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { escapeUnprintable } from "../../runtime/values/text.js";
import type { Files } from "../files.js";

export interface Drift {
  readonly path: string;
  readonly status: "changed" | "missing" | "extra";
  readonly found: string | undefined;
  readonly wanted: string | undefined;
}

export function findDrift(present: Files, generated: Files): Drift[] {
  return [...new Set([...present.keys(), ...generated.keys()])].sort().flatMap((path) => {
    const [found, wanted] = [present.get(path), generated.get(path)];
    const status = found === undefined ? "missing" : wanted === undefined ? "extra" : "changed";
    return found === wanted ? [] : { path, status, found, wanted };
  });
}

const MOST_DIFF_LINES = 60;

export function describeDrift({ path, status, found = "", wanted = "" }: Drift): string {
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(path, path, found, wanted, "on disk", "generated", options);
  const lines = patch.trimEnd().split("\n");
  const hidden = lines.splice(MOST_DIFF_LINES).length;
  if (hidden > 0) lines.push(`… and ${String(hidden)} more lines`);
  return [`${status}: ${path}`, ...lines].map((line) => escapeUnprintable(line)).join("\n");
}
