/** The three ways to print diagnostics. */
import { basename, dirname, join, relative } from "node:path";
import { isError } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { isWithin, realPathOf, withSlashes } from "../files/disk.js";
import type { FileDiagnostic } from "../project/diagnostics.js";
import { STDIN } from "./stdin.js";
import {
  counted,
  type Painter,
  painterFor,
  plain,
  type Stream,
  toJson,
  widthOf,
} from "./terminal.js";

export interface Report {
  readonly files: readonly { readonly file: string; readonly text: string }[];
  readonly diagnostics: readonly FileDiagnostic[];
  /** The text of each hook file, for excerpts. */
  readonly hooks?: ReadonlyMap<string, string>;
  /** A sentence on what was fixed. */
  readonly fixed?: string | undefined;
  /** Where it will be printed, which decides on colour. The default is standard output. */
  readonly stream?: Stream;
}

type Format = (report: Report) => string;

export const formats = { text: asText, json: asJson, github: asAnnotations } satisfies Record<
  string,
  Format
>;

function fixableIn(diagnostics: readonly FileDiagnostic[]): string[] {
  const [safe = 0, guesses = 0] = [true, false].map(
    (each) => diagnostics.filter(({ fix }) => fix?.safe === each).length,
  );
  return [
    safe > 0 ? `check --fix would mend ${counted(safe, "problem")}.` : [],
    guesses > 0
      ? `check --fix --unsafe-fixes would also try ${String(guesses)} ${guesses === 1 ? "guess" : "guesses"}.`
      : [],
  ].flat();
}

function summaryOf({ files, diagnostics: all, fixed }: Report): string {
  const errors = all.filter(isError).length;
  const found =
    all.length === 0
      ? "no problems"
      : `${counted(errors, "error")}, ${counted(all.length - errors, "warning")}`;
  return [fixed ?? [], fixableIn(all), `Checked ${counted(files.length, "file")}: ${found}.`]
    .flat()
    .join("\n");
}

function asJson({ diagnostics }: Report): string {
  return toJson(diagnostics);
}

function asAnnotations(checked: Report): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  // GitHub needs a path as it is, so only what could steer a log is escaped.
  const property = (text: string): string =>
    data(text)
      .replace(/[\p{Cc}\p{Bidi_Control}]/gu, escapeUnprintable)
      .replace(/[:,]/g, encodeURIComponent);
  const annotations = checked.diagnostics.map(
    ({ file, line, column, endColumn, severity, code, message, hint }) => {
      const properties = Object.entries({
        file: inWorkspace(file),
        line,
        col: column,
        endColumn,
        title: code,
      }).flatMap(([name, value]) =>
        value === undefined ? [] : `${name}=${property(String(value))}`,
      );
      return `::${severity} ${properties.join(",")}::${data(hint === undefined ? message : `${message}\n${hint}`)}`;
    },
  );
  return [...annotations, summaryOf(checked)].join("\n");
}

/** GitHub attaches an annotation by its path from the root of the checkout. */
function inWorkspace(file: string): string {
  const { GITHUB_WORKSPACE: workspace } = process.env;
  if (!workspace || file === STDIN.name) return withSlashes(file);
  const [root, real] = [realPathOf(workspace), join(realPathOf(dirname(file)), basename(file))];
  return withSlashes(isWithin(root, real) ? relative(root, real) : file);
}

function asText(checked: Report): string {
  const paint = painterFor(checked.stream ?? "stdout");
  const texts = new Map(checked.files.map(({ file, text }) => [file, text]));
  const lines = new Map<string, string[]>();
  const reports = checked.diagnostics.map((each) => {
    const text = texts.get(each.file) ?? checked.hooks?.get(each.file);
    if (text && !lines.has(each.file)) lines.set(each.file, text.split("\n"));
    return report(each, lines.get(each.file) ?? [], paint);
  });
  return [...reports, summaryOf(checked)].join("\n\n");
}

function report(diagnostic: FileDiagnostic, lines: readonly string[], paint: Painter): string {
  const { file, line = 1, column = 1, severity, message, code, hint } = diagnostic;
  const place = `${plain(escapeUnprintable(file))}:${String(line)}:${String(column)}:`;
  return [
    `${paint("bold", place)} ${paint(severity, `${severity}:`)} ${plain(message)} ${paint("dim", `[${code}]`)}`,
    ...excerpt(diagnostic, lines[line - 1], paint),
    ...(hint === undefined ? [] : [`  ${paint("hint", "hint:")} ${plain(hint)}`]),
  ].join("\n");
}

/** How much of a long line is shown before, within and after the underlined text. */
const REACH = 60;

function excerpt(
  { line = 1, column = 1, endColumn, severity }: FileDiagnostic,
  text: string | undefined,
  paint: Painter,
): string[] {
  if (text === undefined || endColumn === undefined) return [];
  const visible = (part: string): string =>
    escapeUnprintable(part.replaceAll("\t", " ")).replaceAll("##[", "##\\[");
  const start = column - 1;
  const end = Math.min(endColumn - 1, start + REACH);
  const before =
    (start > REACH ? "…" : "") + visible(text.slice(Math.max(0, start - REACH), start));
  const marked = visible(text.slice(start, end));
  const after = visible(text.slice(end, end + REACH)) + (text.length > end + REACH ? "…" : "");
  const number = String(line);
  const underline = " ".repeat(widthOf(before)) + paint(severity, "^".repeat(widthOf(marked) || 1));
  return [
    `  ${paint("dim", `${number} |`)} ${before}${marked}${after}`,
    `  ${paint("dim", `${" ".repeat(number.length)} |`)} ${underline}`,
  ];
}
