/** The `$CRAFT_` variables that SDKcraft expands in a project's text. */
import { isString, type Mapping } from "../values/values.js";

/** A variable that is undefined has a value that cannot be known, and is left as it is written. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** An adopted version is set only after the variables have been expanded. */
export function projectVariablesOf({ name, version }: Mapping): Variables {
  return {
    CRAFT_PROJECT_NAME: isString(name) ? name : "",
    CRAFT_PROJECT_VERSION: isString(version) ? version : "",
  };
}

/** Like SDKcraft, this replaces a name even where more letters follow it. */
export function expanderOf(
  variables: Variables,
  onUnknown?: (name: string) => void,
): (text: string) => string {
  const names = Object.keys(variables)
    .sort((a, b) => b.length - a.length)
    .join("|");
  const reference = new RegExp(`\\$(?:${names})|\\$\\{(?:${names})\\}`, "g");
  return (text) =>
    text.replace(reference, (found) => {
      const name = found.replace(/[${}]/g, "");
      if (variables[name] === undefined) onUnknown?.(name);
      return variables[name] ?? found;
    });
}
