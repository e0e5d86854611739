/** The text of a scalar, where both tools make another of it than the `yaml` package does. */
import { CST, type Scalar } from "yaml";

export function textOfScalar(
  { source: text, type, range: [start, end] }: Scalar.Parsed,
  source: string,
): string {
  if (type === "QUOTE_DOUBLE") return unescaped(source.slice(start, end)) ?? text;
  const isBlock = type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED";
  return isBlock && end >= source.length ? withoutAddedBreak(text, source.slice(start)) : text;
}

/** `\'` is an apostrophe, and each blank line after an escaped line break is a line break. */
function unescaped(quoted: string): string | undefined {
  if (!/\\['\n]/.test(quoted)) return undefined;
  const source = quoted.replace(/\\(?:\n(?:[ \t]*\n)+|[^])/g, (escape) => {
    const blankLines = escape.split("\n").length - 2;
    if (blankLines > 0) return `${"\\n".repeat(blankLines)}\\\n`;
    return escape === "\\'" ? "'" : escape;
  });
  return CST.resolveAsScalar({ type: "double-quoted-scalar", source, offset: 0, indent: 0 }).value;
}

/** A block that ends the file gains no line break that the file lacks. */
function withoutAddedBreak(text: string, block: string): string {
  // With `|+` and no text, only whole blank lines count.
  if (/^\n+$/.test(text)) return "\n".repeat(Math.max(0, block.split("\n").length - 2));
  const lastLine = block.slice(block.lastIndexOf("\n") + 1);
  const isContent =
    /[^ ]/.test(lastLine) || (text.endsWith(" \n") && lastLine.length > indentOf(block));
  return isContent && text.endsWith("\n") ? text.slice(0, -1) : text;
}

function indentOf(block: string): number {
  return /\n( *)[^ \n]/.exec(block)?.[1]?.length ?? Infinity;
}
