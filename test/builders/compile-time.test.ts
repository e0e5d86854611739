/** The same programs run against the packed declarations, and other compilers, in test/package. */
import { editorFor } from "../support/compiler.js";
import { accepted, PRELUDE, refused, released } from "./programs.js";

const sources = [...refused.map(([code]) => code), ...accepted];
const nameOf = (code: string) => `p${sources.indexOf(code)}.ts`;
const editor = editorFor(
  Object.fromEntries([
    ...sources.map((code) => [nameOf(code), PRELUDE + code] as const),
    ...released.map(({ name, program }) => [`${name}.ts`, program] as const),
  ]),
);

test.each(released)("still accepts $name: $code", ({ name }) => {
  expect(editor.errors(`${name}.ts`)).toEqual([]);
});

test.each(refused)("refuses %s", (code, sentence) => {
  expect(editor.errors(nameOf(code))).toEqual([expect.stringContaining(sentence)]);
});

test.each(accepted)("accepts %s", (code) => {
  expect(editor.errors(nameOf(code))).toEqual([]);
});
