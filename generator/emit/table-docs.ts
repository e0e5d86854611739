/** Emits the JSON Schema and the README of the rule tables, from the tables' own schema. */
import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import { PLACEHOLDERS, tableFile } from "../tables/columns.js";
import type { Skeletons } from "./skeleton.js";

export function emitTableSchema(): JsonSchema {
  // What JSON Schema cannot say is still checked when the tables are loaded.
  return toJsonSchema(tableFile, { errorMode: "ignore" });
}

function isSchema(value: unknown): value is JsonSchema {
  return typeof value === "object" && value !== null;
}

function propertiesOf({ properties = {} }: JsonSchema): [string, JsonSchema][] {
  return Object.entries(properties).filter((entry): entry is [string, JsonSchema] =>
    isSchema(entry[1]),
  );
}

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heads, heads.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

export function emitTableReadme(skeletons: Skeletons): string {
  const sections = propertiesOf(emitTableSchema()).flatMap(([name, section]) => {
    const row = [section.items, section.additionalProperties].find(isSchema) ?? {};
    const columns = propertiesOf(row).map(([column, { description = "" }]) => [
      `\`${column}\``,
      row.required?.includes(column) ? "yes" : "",
      description,
    ]);
    const details = columns.length > 0 ? [table(["Column", "Required", "Meaning"], columns)] : [];
    return [`## \`${name}\``, section.description ?? "", ...details];
  });
  const placeholders = Object.entries(PLACEHOLDERS).map(([name, doc]) => [`\`{${name}}\``, doc]);
  return skeletons.fillMarkdown("tables.md", {
    placeholders: table(["Placeholder", "Becomes"], placeholders),
    sections: sections.join("\n\n"),
  });
}
