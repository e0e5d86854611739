/** Finds what a misspelt key or value was meant to be. */
import { show } from "./text.js";
import { isString } from "./values.js";

const MOST_EDITS = 2;

/** Keeps a file with thousands of names and thousands of typos from taking quadratic time. */
const MOST_CANDIDATES = 100;

export function didYouMean(word: unknown, candidates: readonly unknown[]): string | undefined {
  const isSearchable = isString(word) && candidates.length <= MOST_CANDIDATES;
  return suggesting(isSearchable ? nearest(word, candidates.filter(isString)) : undefined);
}

export function suggesting(meant: string | undefined): string | undefined {
  return meant === undefined ? undefined : `Did you mean ${show(meant)}?`;
}

export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const wanted = word.normalize("NFKC").trim().toLowerCase().replaceAll("_", "-");
  let best: string | undefined;
  let fewest = Math.min(MOST_EDITS, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= fewest || candidate.length > 64) continue;
    const edits = editDistance(wanted, candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  if (best !== undefined) return best;
  // `target` for `workshop-target`, or `24.04` for `ubuntu@24.04`.
  const longer = candidates.filter((candidate) => candidate.split(/[-@]/).at(-1) === wanted);
  return longer.length === 1 ? longer[0] : undefined;
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one edit. */
function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  const table: number[] = [];
  const at = (i: number, j: number): number => table[i * width + j] ?? 0;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      if (i === 0 || j === 0) {
        table.push(i + j);
        continue;
      }
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table.push(
        Math.min(
          at(i - 1, j) + 1,
          at(i, j - 1) + 1,
          at(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
          swapped ? at(i - 2, j - 2) + 1 : Infinity,
        ),
      );
    }
  }
  return table.at(-1) ?? 0;
}
