/** Type guards. None throws, not even for a getter or a proxy that does. */
import { $names } from "../runtime/relations/index.js";
import {
  hasAtLeast,
  hasAtMost,
  indexOfRepeat,
  isInteger,
  isListed,
  hasPrefix,
  isListOf,
  isNumber,
  isPlainObject,
  isSet,
  isString,
  isUrl,
  type Mapping,
} from "../runtime/values/values.js";
import { launchFacts } from "./launch.js";
import { $names } from "./patterns.js";

import * as tables from "./tables.js";
import type { $names } from "./types.js";

// $each guards
/** $doc */
export function $guard(value: unknown): value is $Type {
  try {
    return $condition;
  } catch {
    return false;
  }
}

// $helpers
