/** Where each kind of file lives, and which tool reads it. */

// $each kinds
export const $row = $columns as const;

/** The row of each `Kind`. */
export const kinds = $defaultKinds as const;

/** The row of each `FileKind`. */
export const fileKinds = $fileKinds as const;
