/** Starts the bundled language server, on the Node that VS Code itself runs on. */
import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

export async function activate(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    "workshop-defs",
    "Workshop definitions",
    {
      module: context.asAbsolutePath("dist/workshop-defs.cjs"),
      args: ["lsp"],
      transport: TransportKind.stdio,
    },
    {
      // The server tells which of these are Workshop's.
      documentSelector: ["**/*.{yaml,yml}", "**/hooks/*"].map((pattern) => ({
        scheme: "file",
        pattern,
      })),
    },
  );
  context.subscriptions.push(
    client,
    // The server then asks for the new settings.
    workspace.onDidChangeConfiguration(async (event) => {
      if (!event.affectsConfiguration("workshop-defs")) return;
      await client.sendNotification("workspace/didChangeConfiguration", { settings: null });
    }),
  );
  await client.start();
}
