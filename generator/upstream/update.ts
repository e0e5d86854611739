/** `npm run update-schemas` */
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { type Outcome, regenerate, reporting } from "../command.js";
import { fenced } from "../emit/reference.js";
import { readJson } from "../files.js";
import { generate } from "../generate.js";
import { schemaFile } from "../model/amend.js";
import { readUpstream } from "./download.js";
import { findGaps } from "./gaps.js";

const USAGE =
  "Usage: npm run update-schemas -- [--from DIR|URL] [--timeout SECONDS] [--report FILE] [--schemas DIR] [--out DIR]";

/** Where upstream keeps its schemas, and which of ours each stands for. */
export interface Upstream {
  readonly folder: string;
  /** By upstream's file name: the schemas that we keep a copy of. */
  readonly copied: Readonly<Record<string, string>>;
  /** The same for those where ours is our own, and theirs is only compared with it. */
  readonly compared: Readonly<Record<string, string>>;
}

export function update(
  upstream: Upstream,
  args: string[],
  generateFrom = generate,
): Promise<Outcome> {
  return reporting(USAGE, async () => {
    const text = { type: "string" } as const;
    const { values } = parseArgs({
      args,
      options: { from: text, timeout: text, report: text, schemas: text, out: text },
    });
    const { from = upstream.folder, report } = values;
    const seconds = Number(values.timeout ?? 30);
    if (!(seconds > 0)) {
      return { exitCode: 2, lines: ["--timeout takes a number of seconds", USAGE] };
    }
    const readAll = (names: Upstream["copied"]): Promise<(readonly [string, string, string])[]> =>
      Promise.all(
        Object.entries(names).map(
          async ([name, ours]) => [name, ours, await readUpstream(from, name, seconds)] as const,
        ),
      );
    const [copied, compared] = await Promise.all([
      readAll(upstream.copied),
      readAll(upstream.compared),
    ]);

    const replacements = new Map(copied.map(([, ours, content]) => [schemaFile(ours), content]));
    const { lines, model, hasChanged } = await regenerate(values, replacements, generateFrom);
    const gaps = compared.flatMap(([name, ours, content]) => {
      const kinds = model.kinds.filter(({ schema }) => schema === ours);
      const found = kinds.flatMap(({ root }) =>
        findGaps(readJson(name, content.trimStart()), root),
      );
      const heading = `Upstream's ${name} has these, which ${schemaFile(ours)} and the tables lack:`;
      return found.length > 0
        ? [heading, ...found.map((gap) => `  ${escapeUnprintable(gap)}`)]
        : [];
    });
    const all = [...lines, ...gaps];
    if (report !== undefined) writeFileSync(report, `${fenced("text", all.join("\n"))}\n`);
    // With no file changed there is no pull request, so only a failure would tell anyone of a gap.
    return { exitCode: report !== undefined && gaps.length > 0 && !hasChanged ? 1 : 0, lines: all };
  });
}
