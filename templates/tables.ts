/** The facts about the format that the rule tables hold. */
export { fileKinds, kinds } from "./kinds.js";

// $each constants
/** $doc */
export const $constant = $value;
