/** The data in each kind of definition, under the YAML file's own keys. */

/** A kind of SDK definition. */
export type Kind = keyof Definitions;

/** A kind of file that can be checked. */
export type FileKind = keyof FileDefinitions;

// $types
