/** Spells text as TypeScript source, so that it stays text. */
import { escapeUnprintable } from "./text.js";

export function isIdentifier(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}

export function stringLiteral(text: string): string {
  return escapeUnprintable(JSON.stringify(text));
}

/** Leaves nothing that would end a template literal or start an interpolation. */
export function escapeTemplateSyntax(text: string): string {
  return text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
}
