/** `workshop-defs/node`: what touches the disk. */
export { ConfigError, loadConfig } from "./synth/config.js";
export { findDefinitions } from "./files/search.js";
export { importDefinitions, type Imported, type ImportOptions } from "./import/import.js";
export type { FileDiagnostic } from "./project/layout.js";
export { loadBuilder } from "./import/load.js";
export { type Project, type ProjectOptions, type ProjectWorkshop, readProject } from "./project/project.js";
export { type DefinitionFile, readDefinition, type ReadOptions } from "./project/source.js";
export {
  type FileChange,
  synth,
  SynthError,
  type Synthesisable,
  type SynthOptions,
  type SynthResult,
} from "./synth/synth.js";
