/** A client that starts a language server and speaks the real protocol. The benchmark uses it too. */
import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";

export async function startServer(args: string[], root: string, settings: object = {}) {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, NODE_EXTRA_CA_CERTS: "" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = lsp.createMessageConnection(
    new lsp.StreamMessageReader(child.stdout),
    new lsp.StreamMessageWriter(child.stdin),
  );
  const published = new Map<string, lsp.PublishDiagnosticsParams>();
  const versions = new Map<string, number>();
  let wake: (() => void) | undefined;
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (params: lsp.PublishDiagnosticsParams) => {
      published.set(params.uri, params);
      wake?.();
    },
  );
  connection.onRequest("workspace/configuration", ({ items }: lsp.ConfigurationParams) =>
    items.map(({ section = "" }) => (settings as Record<string, unknown>)[section] ?? {}),
  );
  connection.onRequest(() => null);
  connection.listen();
  const uriOf = (path: string) => pathToFileURL(join(root, path)).href;
  const capabilities = { workspace: { configuration: true } };
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: uriOf("."),
    capabilities,
    initializationOptions: settings,
  });
  await connection.sendNotification("initialized", {});

  async function until(path: string, holds: (params: lsp.PublishDiagnosticsParams) => boolean) {
    for (;;) {
      const params = published.get(uriOf(path));
      if (params && holds(params)) return params.diagnostics;
      await new Promise<void>((resolve, reject) => {
        const timer = setTimeout(
          reject,
          30_000,
          new Error(`${path} stays at ${JSON.stringify(params)}`),
        );
        wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
  }

  /** Opens the buffer, or replaces its text. */
  async function type(path: string, text: string) {
    const [uri, version] = [uriOf(path), (versions.get(path) ?? 0) + 1];
    versions.set(path, version);
    await (version === 1
      ? connection.sendNotification("textDocument/didOpen", {
          textDocument: { uri, version, languageId: "yaml", text },
        })
      : connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        }));
    return version;
  }

  return {
    pid: child.pid ?? 0,
    connection,
    published,
    uriOf,
    until,
    type,
    async diagnose(path: string, text: string) {
      const version = await type(path, text);
      return until(path, (params) => params.version === version);
    },
    async close(path: string) {
      versions.delete(path);
      await connection.sendNotification("textDocument/didClose", {
        textDocument: { uri: uriOf(path) },
      });
    },
    /** Asks about the place of the `|` in the text. */
    async ask<Answer>(method: string, path: string, marked: string, more: object = {}) {
      const lines = marked.slice(0, marked.indexOf("|")).split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
      await type(path, marked.replace("|", ""));
      const params = {
        textDocument: { uri: uriOf(path) },
        position,
        range: { start: position, end: position },
        ...more,
      };
      return connection.sendRequest<Answer>(`textDocument/${method}`, params);
    },
    stop() {
      connection.dispose();
      child.kill();
    },
  };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
