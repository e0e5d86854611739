/** Reads standard input, and stops once there is more than `parse` takes. */
import { limits } from "../../generated/tables.js";

export const STDIN = { argument: "-", name: "<stdin>" };

export async function readStandardInput(): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((length += chunk.length) > limits.bytes) break;
  }
  return Buffer.concat(chunks);
}
