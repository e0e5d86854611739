/** Takes one of upstream's files from a folder or a URL, whole or not at all. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isMapping } from "../../runtime/values/values.js";
import { fail } from "../errors.js";
import { readJson } from "../files.js";

export async function readUpstream(from: string, name: string, seconds: number): Promise<string> {
  const isUrl = /^https?:\/\//i.test(from);
  const place = isUrl ? `${from.replace(/\/$/, "")}/${name}` : join(from, name);
  let bytes: Uint8Array;
  try {
    bytes = isUrl ? await download(place, seconds) : readFileSync(place);
  } catch (error) {
    return fail(place, whyNot(error, seconds));
  }
  const text = Buffer.from(bytes).toString();
  if (text.trimStart().startsWith("<")) fail(place, "this is an HTML page, not a JSON Schema");
  if (!Buffer.from(text).equals(bytes)) fail(place, "it is not valid UTF-8");
  const schema = readJson(`${place} is cut off, or is not JSON`, text.trimStart());
  return isMapping(schema) && isMapping(schema.properties)
    ? text
    : fail(place, "it is not the JSON Schema of an object");
}

async function download(url: string, seconds: number): Promise<Uint8Array> {
  const response = await fetch(url, { signal: AbortSignal.timeout(seconds * 1000) });
  if (!response.ok) {
    throw new Error(`the server answered ${String(response.status)} ${response.statusText}`);
  }
  return new Uint8Array(await response.arrayBuffer());
}

function whyNot(error: unknown, seconds: number): string {
  const { name, message, cause } = Object(error) as Partial<Error>;
  if (name === "TimeoutError") return `timed out after ${String(seconds)} s`;
  if (message === "terminated") return "the reply was cut off";
  return [message, cause && whyNot(cause, seconds)].filter(Boolean).join(": ");
}
