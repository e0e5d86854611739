/** Tries fixes on the files of a view. */
import { append, getOrMake } from "../../runtime/values/collections.js";
import { type Banner, readBanner } from "../files/banner.js";
import { type FileView, withChanges } from "../files/view.js";
import { encodingOf, writtenTextOf } from "../parse/decode.js";
import type { FileDiagnostic } from "../project/diagnostics.js";
import { edited } from "./apply.js";
import { verifyFixes } from "./verify.js";

/** The new bytes of each file, in the encoding that it had. */
export function changesFor(
  view: FileView,
  diagnostics: readonly FileDiagnostic[],
): Map<string, Uint8Array> {
  const byFile = new Map<string, FileDiagnostic[]>();
  for (const each of diagnostics) append(byFile, each.file, each);
  return new Map(
    Array.from(byFile, ([file, fixed]) => {
      const bytes = view.read(file);
      const encoding = encodingOf(bytes);
      const result = Buffer.from(
        edited(writtenTextOf(bytes) ?? "", fixed),
        encoding === "UTF-8" ? "utf8" : "utf16le",
      );
      return [file, encoding === "UTF-16BE" ? result.swap16() : result];
    }),
  );
}

/**
 * Takes `fix` off each diagnostic that it does not mend, and off those in a file that `synth` wrote.
 *
 * @param view It must give the bytes that the diagnostics were made from.
 * @returns The banner of each file that was left to `synth`.
 */
export function verifyFixesIn(
  view: FileView,
  diagnostics: readonly FileDiagnostic[],
  recheck: (view: FileView) => readonly FileDiagnostic[],
): Map<string, Banner> {
  const texts = new Map<string, string | undefined>();
  const generated = new Map<string, Banner>();
  for (const each of diagnostics.filter(({ fix }) => fix)) {
    const text = getOrMake(texts, each.file, () => writtenTextOf(view.read(each.file)));
    const banner = readBanner(text ?? "");
    if (banner) generated.set(each.file, banner);
    if (banner ?? text === undefined) delete each.fix;
  }
  verifyFixes(diagnostics, (fixed) => recheck(withChanges(view, changesFor(view, fixed))));
  return generated;
}
