/** Each kind as a Standard Schema, for the form, router and config libraries that take one. */
import { isError, type Path } from "../generated/runtime/diagnostic.js";
import { validate } from "../generated/runtime/validate.js";
import type { Definitions, Kind } from "../generated/types.js";

/** Version 1 of https://standardschema.dev, declared here so that users install nothing for it. */
export interface StandardSchema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    /** Only errors are issues, since the standard has no warnings. */
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path: Path }[] };
    readonly types?: { readonly input: T; readonly output: T } | undefined;
  };
}

function schemaOf<K extends Kind>(kind: K): StandardSchema<Definitions[K]> {
  return {
    "~standard": {
      version: 1,
      vendor: "workshop-defs",
      validate(value) {
        const result = validate(kind, value);
        return result.ok ? { value: result.value } : { issues: result.diagnostics.filter(isError) };
      },
    },
  };
}

export const schemas: { readonly [K in Kind]: StandardSchema<Definitions[K]> } = {
  "in-project": schemaOf("in-project"),
  built: schemaOf("built"),
  sketch: schemaOf("sketch"),
  sdkcraft: schemaOf("sdkcraft"),
};
