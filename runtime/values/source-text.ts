/** Spells text as TypeScript source, so that it stays text. */

export function isIdentifier(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}

/** Leaves nothing that would end a template literal or start an interpolation. */
export function escapeTemplateSyntax(text: string): string {
  return text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
}
