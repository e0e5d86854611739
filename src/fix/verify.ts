/** Tries proposed fixes in memory, so that only those that work are offered. */
import { compatible, type Fixable } from "./apply.js";

/** A fix that brings one of these into its file has done harm. */
const DAMAGE = ["duplicate-key", "yaml-syntax", "yaml-alias", "input-too-large"];

/** Bounds the time for a file with thousands of harmful fixes. What is not tried is not offered. */
const MOST_TRIALS = 24;

/**
 * Takes `fix` off each diagnostic that it does not mend.
 *
 * @param recheck The diagnostics that there would be with these fixes applied.
 */
export function verifyFixes<D extends Fixable>(
  diagnostics: readonly D[],
  recheck: (fixed: readonly D[]) => readonly Fixable[],
): void {
  const proposed = diagnostics.filter(({ fix }) => fix);
  if (proposed.length === 0) return;

  const working = new Set<D>();
  // A guess must not decide whether a safe fix is offered.
  const queue = [true, false].map((safe) => proposed.filter(({ fix }) => fix?.safe === safe));
  let trials = 0;
  for (const waiting of queue) {
    if (waiting.length === 0 || ++trials > MOST_TRIALS) continue;
    const tried = new Set(compatible(waiting));
    const after = recheck([...tried]);
    const left = new Set(after.map((each) => keyOf(each, each.code)));
    const harmed = harmedFiles(diagnostics, after);
    const isHarmed = ({ file }: D): boolean => harmed.has(file);
    const suspects = [...tried].filter(isHarmed);
    for (const each of tried) {
      if (
        !isHarmed(each) &&
        !left.has(keyOf(each, each.code)) &&
        !left.has(keyOf(each, "wrong-type"))
      ) {
        working.add(each);
      }
    }
    queue.push(waiting.filter((each) => !tried.has(each)));
    const half = suspects.length >> 1;
    if (half > 0) queue.push(suspects.slice(0, half), suspects.slice(half));
  }
  for (const each of proposed) if (!working.has(each)) delete each.fix;
}

/** Reading stops at a syntax error, so one on a later line is another mistake. */
function keyOf({ file, path, line }: Fixable, code: string): string {
  return JSON.stringify([file, code, code === "yaml-syntax" ? line : path]);
}

function harmedFiles(
  before: readonly Fixable[],
  after: readonly Fixable[],
): Set<string | undefined> {
  const had = countDamage(before);
  const worse = [...countDamage(after)].filter(([file, count]) => count > (had.get(file) ?? 0));
  return new Set(worse.map(([file]) => file));
}

function countDamage(diagnostics: readonly Fixable[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const { file, code } of diagnostics) {
    if (DAMAGE.includes(code)) counts.set(file, (counts.get(file) ?? 0) + 1);
  }
  return counts;
}

/** As many of the fixes as work together. Two that each work alone may rename two keys to one. */
export function harmless<D extends Fixable>(
  fixes: D[],
  diagnostics: readonly Fixable[],
  recheck: (fixed: readonly D[]) => readonly Fixable[],
): D[] {
  if (fixes.length < 2) return fixes;
  const isHarmful = harmedFiles(diagnostics, recheck(fixes)).size > 0;
  return isHarmful ? harmless(fixes.slice(0, fixes.length >> 1), diagnostics, recheck) : fixes;
}
