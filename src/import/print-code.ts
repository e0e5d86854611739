/** Prints calls and values as TypeScript. */
import {
  ANYTHING,
  readingOf,
  type Shape,
  shapeFor,
  shapeWithin,
} from "../../runtime/validation/shape.js";
import { escapeTemplateSyntax, isIdentifier } from "../../runtime/values/source-text.js";
import {
  escapeUnprintable,
  escapeWithinLines,
  inOctal,
  stringLiteral,
} from "../../runtime/values/text.js";
import { isList, isMapping, isString } from "../../runtime/values/values.js";

const WIDTH = 100;

/** Code to print as it is, in the place of a value. */
export class Expression {
  constructor(readonly code: string) {}
}

/** A value to print, and the shape that says how. */
export type Argument = readonly [value: unknown, shape?: Shape];
export type Call = readonly [method: string, ...Argument[]];

export class Printer {
  /** `refer` gives the code for a reference, if it has any. */
  constructor(
    readonly kind: string,
    readonly refer: (reference: string, to: string) => string | undefined,
  ) {}

  call([method, ...values]: Call, indent: string): string {
    const printed = values.reduce((start, [value, shape = ANYTHING], index) => {
      const before = index > 0 ? `${start}, ` : start;
      return before + this.#value(value, shape, indent, before.length + 2);
    }, `${method}(`);
    return `${printed})`;
  }

  /** On one line if that fits, given the columns that are `taken` beside the indent. */
  #value(value: unknown, declared: Shape, indent: string, taken: number): string {
    if (value instanceof Expression) return value.code;
    const shape = shapeFor(declared, value) ?? ANYTHING;
    if (isString(value)) {
      return (shape.refersTo && this.refer(value, shape.refersTo)) ?? printText(value);
    }
    if (typeof value === "number" && readingOf(shape, "octal", this.kind)) return inOctal(value);
    if (!isList(value) && !isMapping(value)) return String(value);

    const inner = `${indent}  `;
    const items = Object.entries(value).map(([key, item]) => {
      const label = isList(value) ? "" : `${printKey(key)}: `;
      return label + this.#value(item, shapeWithin(shape, value, key), inner, label.length + 1);
    });
    const [open, close, pad] = isList(value)
      ? ["[", "]", ""]
      : ["{", "}", items.length > 0 ? " " : ""];
    const line = open + pad + items.join(", ") + pad + close;
    if (!line.includes("\n") && indent.length + taken + line.length <= WIDTH) return line;
    return `${open}\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}${close}`;
  }
}

/** A leading `@` is escaped, so that no comment becomes a directive to the compiler. */
export function printComments(lines: readonly string[] | undefined, indent: string): string {
  return (lines ?? [])
    .map((line) =>
      escapeUnprintable(line.replaceAll("\t", " ")).replace(
        /^ *(?=@)/,
        (indentation) => `${indentation}\\`,
      ),
    )
    .map((line) => `${indent}//${line && " "}${line}\n`)
    .join("");
}

function printKey(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === "__proto__") return '["__proto__"]';
  return isIdentifier(key) ? key : stringLiteral(key);
}

/** Several lines become a template literal, in which nothing is left to interpolate. */
function printText(text: string): string {
  if (!text.trimEnd().includes("\n")) return stringLiteral(text);
  return `\`${escapeWithinLines(escapeTemplateSyntax(text))}\``;
}
