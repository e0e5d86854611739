/** The command line's output and exit codes. */
import { escapeWithinLines } from "../../runtime/values/text.js";

export const EXIT = { fine: 0, errors: 1, misuse: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Keeps users' text from steering a terminal, or from passing for a GitHub Actions command. */
export function plain(text: string): string {
  return escapeWithinLines(text)
    .replace(/^([ \t]*)::/gm, "$1\\::")
    .replaceAll("##[", "##\\[");
}

export function say(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function complain(text: string): void {
  process.stderr.write(`workshop-defs: ${plain(text)}\n`);
}

const COLOURS = { bold: 1, dim: 2, error: 31, warning: 33, hint: 36 };

export function paint(style: keyof typeof COLOURS, text: string): string {
  const { NO_COLOR, TERM } = process.env;
  const wanted = process.stdout.isTTY && !NO_COLOR && TERM !== "dumb";
  return wanted ? `\x1b[${String(COLOURS[style])}m${text}\x1b[0m` : text;
}

export function counted(count: number, noun: string): string {
  return `${String(count)} ${noun}${count === 1 ? "" : "s"}`;
}
