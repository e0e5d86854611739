/** Formats the output with prettier, by the same settings wherever the output goes. */
import { createHash } from "node:crypto";
import { extname } from "node:path";
import { format, type Options, version } from "prettier";
import type { Files } from "../files.js";
import { withBanner } from "./banner.js";

/** Babel's TypeScript parser loads several times faster than TypeScript's own. */
const PARSERS: Partial<Record<string, string>> = { ".ts": "babel-ts" };

const OPTIONS: Options = { printWidth: 100, embeddedLanguageFormatting: "off" };

const RECEIPTS = "formatted.txt";

/**
 * Prettier takes as long as all the rest, so each file gets a receipt: a hash of what prettier was
 * given and what it returned. A present file is reused only if it gives the same hash again, which
 * it cannot after a change to the file itself, to the new text or to prettier.
 */
export async function formatAll(unformatted: Files, present: Files): Promise<Files> {
  const known = new Set(present.get(RECEIPTS)?.split("\n"));
  const files = new Map<string, string>();
  const receipts: string[] = [];
  for (const [path, text] of unformatted) {
    const parser = PARSERS[extname(path)];
    const options = { ...OPTIONS, filepath: path, ...(parser && { parser }) };
    const receiptFor = (formatted: string | undefined): string => {
      const hash = createHash("sha256").update(JSON.stringify([version, options, text, formatted]));
      return `${hash.digest("hex").slice(0, 32)} ${path}`;
    };
    const reusable = known.has(receiptFor(present.get(path))) ? present.get(path) : undefined;
    const formatted = reusable ?? (await format(text, options));
    files.set(path, formatted);
    receipts.push(receiptFor(formatted));
  }
  return files.set(RECEIPTS, withBanner(RECEIPTS, `${receipts.join("\n")}\n`));
}
