/** Unified diffs for the user to read. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";

/** Keeps a diff of two unrelated files from taking quadratic time. */
const MOST_EDITS = 2000;

type Side = readonly [text: string, label?: string];

export function diffOf(
  path: string,
  [before, from]: Side,
  [after, to]: Side,
  stripTrailingCr = false,
): string {
  const options = {
    context: 2,
    headerOptions: FILE_HEADERS_ONLY,
    maxEditLength: MOST_EDITS,
    stripTrailingCr,
  };
  return (
    createTwoFilesPatch(path, path, before, after, from, to, options) ??
    `More than ${String(MOST_EDITS)} lines of ${path} differ.\n`
  );
}
