/** The same programs run against the packed declarations, and other compilers, in test/package. */
import { editorFor } from "../support/compiler.js";
import { accepted, PRELUDE, refused } from "./programs.js";

const sources = [...refused.map(([code]) => code), ...accepted];
const nameOf = (code: string) => `p${sources.indexOf(code)}.ts`;
const editor = editorFor(Object.fromEntries(sources.map((code) => [nameOf(code), PRELUDE + code])));

test.each(refused)("refuses %s", (code, sentence) => {
  expect(editor.errors(nameOf(code))).toEqual([expect.stringContaining(sentence)]);
});

test.each(accepted)("accepts %s", (code) => {
  expect(editor.errors(nameOf(code))).toEqual([]);
});
