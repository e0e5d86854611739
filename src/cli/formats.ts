/** The three ways to print diagnostics. */
import { isError } from "../../runtime/validation/diagnostic.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import type { FileDiagnostic } from "../node/layout.js";
import type { DefinitionFile } from "../node/read.js";
import { counted, paint, plain } from "./terminal.js";

type Format = (files: readonly DefinitionFile[]) => string;

export const formats = { text: asText, json: asJson, github: asAnnotations } satisfies Record<
  string,
  Format
>;

function diagnosticsOf(files: readonly DefinitionFile[]): FileDiagnostic[] {
  return files.flatMap((file): FileDiagnostic[] => file.diagnostics);
}

function summaryOf(files: readonly DefinitionFile[]): string {
  const all = diagnosticsOf(files);
  const errors = all.filter(isError).length;
  const found =
    all.length === 0
      ? "no problems"
      : `${counted(errors, "error")}, ${counted(all.length - errors, "warning")}`;
  return `Checked ${counted(files.length, "file")}: ${found}.`;
}

function asJson(files: readonly DefinitionFile[]): string {
  // JSON.stringify leaves DEL, the C1 controls and the bidirectional overrides as they are.
  return JSON.stringify(diagnosticsOf(files), null, 2).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    escapeUnprintable,
  );
}

function asAnnotations(files: readonly DefinitionFile[]): string {
  const data = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
  const property = (text: string): string =>
    escapeUnprintable(data(text)).replace(/[:,]/g, encodeURIComponent);
  const annotations = diagnosticsOf(files).map(
    ({ file, line, column, endColumn, severity, code, message, hint }) => {
      const properties = Object.entries({
        file,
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
  return [...annotations, summaryOf(files)].join("\n");
}

function asText(files: readonly DefinitionFile[]): string {
  const reports = files.flatMap(({ file, text, diagnostics }) => {
    const lines = diagnostics.length > 0 && text !== "" ? text.split("\n") : [];
    return diagnostics.map((each: FileDiagnostic) => report(each, each.file === file ? lines : []));
  });
  return [...reports, summaryOf(files)].join("\n\n");
}

function report(diagnostic: FileDiagnostic, lines: readonly string[]): string {
  const { file, line = 1, column = 1, severity, message, code, hint } = diagnostic;
  const place = `${plain(escapeUnprintable(file))}:${String(line)}:${String(column)}:`;
  return [
    `${paint("bold", place)} ${paint(severity, `${severity}:`)} ${plain(message)} ${paint("dim", `[${code}]`)}`,
    ...excerpt(diagnostic, lines[line - 1]),
    ...(hint === undefined ? [] : [`  ${paint("hint", "hint:")} ${plain(hint)}`]),
  ].join("\n");
}

/** How much of a long line is shown before, within and after the underlined text. */
const REACH = 60;

function excerpt(
  { line = 1, column = 1, endColumn, severity }: FileDiagnostic,
  text: string | undefined,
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

/** Terminal columns: none for a combining mark, two for an emoji or an East Asian character. */
function widthOf(text: string): number {
  return text
    .replace(/\p{M}/gu, "")
    .replace(/[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu, "..")
    .replace(/./gu, ".").length;
}
