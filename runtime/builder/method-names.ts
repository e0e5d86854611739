/** How builder methods are named. The generator defines them so, and `import` calls them so. */
import { camelCase } from "../values/text.js";

/** `source-code` gives `sourceCode`. */
export function fieldMethodName(key: string): string {
  return camelCase(key);
}

/** `plug`, or `mountPlug` for one variant. */
export function entryMethodName(entry: string, variant?: string): string {
  return camelCase(variant === undefined ? entry : `${variant}-${entry}`);
}

/** `withoutPlug`. */
export function removalMethodName(entry: string): string {
  return camelCase(`without-${entry}`);
}

/** `plugRef`. */
export function referenceMethodName(entry: string): string {
  return camelCase(`${entry}-ref`);
}

/** `extendSdk`. */
export function extensionMethodName(entry: string): string {
  return camelCase(`extend-${entry}`);
}
