/** Says what a regeneration changed for the package's users. */

function entriesOf(api: string): Set<string> {
  return new Set(api.split("\n").filter((line) => line !== "" && !line.startsWith("#")));
}

/** Compares two versions of the API listing. */
export function summarise(before: string, after: string): string[] {
  const [had, has] = [entriesOf(before), entriesOf(after)];
  const changes = [
    ...[...had].filter((entry) => !has.has(entry)).map((entry) => `  removed ${entry} (breaking)`),
    ...[...has].filter((entry) => !had.has(entry)).map((entry) => `  added ${entry}`),
  ];
  return changes.length > 0
    ? ["Changes for users:", ...changes]
    : ["No export, field, builder method or rule was added or removed."];
}
