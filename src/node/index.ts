/** `workshop-defs/node`: what touches the disk. */
export { ConfigError, loadConfig } from "./config.js";
export { findDefinitions } from "./find.js";
export { importDefinitions, type Imported, type ImportOptions } from "./import.js";
export type { FileDiagnostic } from "./layout.js";
export { loadBuilder } from "./load.js";
export { type Project, type ProjectOptions, type ProjectWorkshop, readProject } from "./project.js";
export { type DefinitionFile, readDefinition, type ReadOptions } from "./read.js";
export {
  type FileChange,
  synth,
  SynthError,
  type Synthesisable,
  type SynthOptions,
  type SynthResult,
} from "./synth.js";
