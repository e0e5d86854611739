/** Turns a file's ignore comments, which are about lines, into arguments of `ignore()`, which are about keys. */
import { resolve } from "node:path";
import { specs } from "../../generated/specs.js";
import type { Ignore } from "../../runtime/builder/ignores.js";
import type { Path } from "../../runtime/validation/diagnostic.js";
import { append, distinctBy, getOrMake } from "../../runtime/values/collections.js";
import { escapeUnprintable } from "../../runtime/values/text.js";
import { valueAt } from "../../runtime/values/values.js";
import type { FileView } from "../files/view.js";
import { childrenOf, type Node } from "../parse/tree.js";
import { Check } from "../project/check.js";
import { subjectAround } from "../project/selection.js";
import type { Source } from "../project/source.js";

export function ignoresOf(view: FileView, source: Source): Ignore[] {
  const {
    file,
    silencer,
    document: { tree, data, kind },
  } = source;
  if (silencer.silences.length === 0 || !tree) return [];
  // One line may hold many keys, and the warning that was meant may need the whole project.
  const inProject =
    source.location && new Check(view, [subjectAround(file)]).sources.get(resolve(file));
  const warned = new Map<string, Path[]>();
  for (const each of (inProject ?? source).diagnostics) {
    for (const line of source.linesOf(each)) {
      append(warned, `${String(line)} ${each.code}`, each.path);
    }
  }
  const firstOnLine = new Map<number, Path>();
  const visit = (node: Node, path: Path): void => {
    for (const [step, start, child] of childrenOf(node)) {
      getOrMake(firstOnLine, source.lines.positionOf({ start, end: start }).line, () => [
        ...path,
        step,
      ]);
      if (child.anchor === undefined) visit(child, [...path, step]);
    }
  };
  visit(tree, []);

  const existing = (path: Path): Path =>
    valueAt(data?.value, path) === undefined ? existing(path.slice(0, -1)) : path;
  const ignores = silencer.silences.flatMap(({ code, line, reason: words }): Ignore[] => {
    const reason = escapeUnprintable(words.replaceAll("\t", " ")) || undefined;
    if (line === undefined) return [{ code, reason }];
    const paths = warned.get(`${String(line)} ${code}`) ?? [firstOnLine.get(line) ?? []];
    // A builder's file starts with its name, so a comment above everything goes there.
    return paths
      .map(existing)
      .map((path) => ({ code, at: path.length > 0 ? path : [specs[kind].startsWith], reason }));
  });
  return distinctBy(ignores, ({ code, at }) => [code, at]);
}
