/** Runs the project check on the files as `synth` would leave them. */
import { basename, dirname, join, relative } from "node:path";
import { specs } from "../../generated/specs.js";
import { hookFoldersOf } from "../../runtime/builder/placement.js";
import { isError } from "../../runtime/validation/diagnostic.js";
import { distinctBy } from "../../runtime/values/collections.js";
import { listOf, show } from "../../runtime/values/text.js";
import { alternativePlacesOf } from "../files/alternatives.js";
import { isWithin, withSlashes } from "../files/disk.js";
import {
  type Location,
  locationOf,
  mayBeDefinition,
  placeBeside,
  SDK_KINDS,
} from "../files/locations.js";
import { disk, type FileView } from "../files/view.js";
import { diagnosticOf } from "../parse/positions.js";
import { Check } from "../project/check.js";
import type { FileDiagnostic } from "../project/diagnostics.js";
import { subjectAround } from "../project/selection.js";
import type { Output } from "./output.js";
import type { Plan } from "./plan.js";

/** What `check` would say that the builders have not. Only an error in a file of theirs stays an error. */
export function review(plan: Plan, output: Output): FileDiagnostic[] {
  const { root } = plan.output;
  // From the current folder, so that a message names another file as `check` would.
  const onDisk = (path: string): string => relative(".", join(root, path));
  const inOutput = (file: string): string => withSlashes(relative(root, file));
  const made = new Set(output.files.map(([path]) => path));
  const removed = plan.edits
    .filter(({ wanted }) => wanted === undefined)
    .map(({ path }) => onDisk(path));
  const removedSdks = removed
    .flatMap((path) => locationOf(path, SDK_KINDS) ?? [])
    .filter((sdk) => isGone(plan.view, sdk));
  const subjects = distinctBy(
    [
      ...[...made].map(onDisk).filter(mayBeDefinition).map(subjectAround),
      ...removed.map(subjectAround).filter((subject) => "root" in subject),
    ],
    (subject) => subject,
  ).filter((subject) => "file" in subject || isWithin(root, subject.root));

  const after = new Check(plan.view, subjects);
  const sameAs = ({ file, code, path }: FileDiagnostic): string =>
    JSON.stringify([file, code, path]);
  const isMade = ({ file }: FileDiagnostic): boolean => made.has(inOutput(file));
  // What was wrong with other people's files before is for `check` to say.
  const before = after.diagnostics.every(isMade) ? [] : new Check(disk, subjects).diagnostics;
  const old = new Set(before.map(sameAs));
  const told = new Set(
    output.warnings.map(({ code, path, callSite }) => JSON.stringify([code, path, callSite])),
  );

  const found = after.diagnostics.flatMap((each): FileDiagnostic | [] => {
    const losesSdk = removedSdks.some((sdk) => sdk.root === locationOf(each.file)?.root);
    // Another program may write a missing SDK. Beside a removal, it is more likely a typo.
    const stops = each.code === "missing-sdk" ? losesSdk : isMade(each) && isError(each);
    if (!stops && !isMade(each) && old.has(sameAs(each))) return [];
    const file = inOutput(each.file);
    const callSite = output.callSiteIn(file, each.path);
    if (!stops && told.has(JSON.stringify([each.code, each.path, callSite]))) return [];
    const hint = stops && each.code === "missing-sdk" ? removalHint(removedSdks, each) : each.hint;
    // What is wrong here is mended in the config.
    delete each.fix;
    return {
      ...each,
      file,
      severity: stops ? "error" : "warning",
      ...(callSite && { callSite }),
      ...(hint && { hint }),
    };
  });
  const left = removedSdks.flatMap((sdk) => filesLeftBy(plan.view, sdk)).map(inOutput);
  return [
    ...found,
    ...left
      .filter((file) => !made.has(file))
      .map((file) => ({
        file,
        ...diagnosticOf("left-behind", [], { value: show(basename(file)) }),
      })),
  ];
}

function isGone(view: FileView, sdk: Location): boolean {
  return alternativePlacesOf(view, sdk).every((path) => !view.typeOf(path));
}

function removalHint(removed: readonly Location[], { hint = "" }: FileDiagnostic): string {
  const names = removed.flatMap(({ name }) => (name === undefined ? [] : show(name)));
  return `This run would remove ${listOf(names, "and")}. Correct the name, or list the SDK's builder. ${hint}`.trim();
}

/** What stays in the SDK's own folder, or among its hooks where it has no such folder. */
function filesLeftBy(view: FileView, sdk: Location): string[] {
  const spec = specs[sdk.kind];
  const filesIn = (path: string): string[] =>
    view.typeOf(path) === "folder" && view.linkAt(path) === undefined
      ? view.namesIn(path).flatMap((name) => filesIn(join(path, name)))
      : [path];
  return (sdk.name === undefined ? hookFoldersOf(spec) : [dirname(spec.file)])
    .map((template) => placeBeside(sdk, template))
    .filter((folder) => view.typeOf(folder) === "folder")
    .flatMap(filesIn);
}
