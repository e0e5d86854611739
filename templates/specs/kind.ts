/** The shape of $label, with the checks, hints and readings of every key. */
import { $names } from "../../runtime/relations/index.js";
import type { Hint, ObjectShape, Shape } from "../../runtime/validation/shape.js";
import type { KindSpec } from "../../runtime/validation/spec.js";
import { $row } from "../kinds.js";
import { launchFacts } from "../launch.js";
import { $names } from "../patterns.js";
import { $names } from "../rules.js";
import * as tables from "../tables.js";
import type { $Type } from "../types.js";
import { core, $names } from "./shared.js";

// $shapes

// $if hasNoResolver
export const $spec: KindSpec<$Type> = { kind: "$kind", ...$row, core, shape: $shape };

// $if hasResolver
export const $spec: KindSpec<$Type> = {
  kind: "$kind",
  ...$row,
  core,
  shape: $shape,
  resolver: $resolver,
};
