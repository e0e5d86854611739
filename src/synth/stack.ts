/** Finds the user's own line in a stack trace. */
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { CallSite } from "../../runtime/builder/call-sites.js";
import { withSlashes } from "../files/disk.js";

interface Frame {
  readonly file: string;
  readonly line: string;
}

function framesOf(error: unknown): Frame[] {
  const stack = typeof error === "object" && error !== null && "stack" in error ? error.stack : "";
  return String(stack)
    .split("\n")
    .flatMap((text) => {
      const place =
        /^ {4}at (?:async )?(?:[^(]*? \((.+)\)|(.+))$/.exec(text)?.slice(1).join("") ?? "";
      const [, path, line] = /^((?:file:|\/|[a-zA-Z]:\\).*):(\d+):\d+$/.exec(place) ?? [];
      if (path === undefined || line === undefined) return [];
      return { file: withSlashes(path.startsWith("file:") ? fileURLToPath(path) : path), line };
    });
}

/** The `file:line` of the innermost call that is in no dependency, and not in this package. */
export function userLineOf(error: unknown): string | undefined {
  // A linked package is not under node_modules, and has several builds under dist.
  const own = /^.*\/dist\//.exec(framesOf(new Error())[0]?.file ?? "")?.[0];
  const frame = framesOf(error).find(
    ({ file }) => !file.includes("/node_modules/") && !(own && file.startsWith(own)),
  );
  return frame && `${relative(".", frame.file)}:${frame.line}`;
}

/** V8 keeps the frames when an error is made, and spells them out only when asked. */
export function traceCall(): CallSite {
  const error = new Error();
  return () => userLineOf(error);
}
