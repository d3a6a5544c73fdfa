import { commands, window, workspace, type ExtensionContext } from "vscode";
import { LanguageClient, TransportKind, type ServerOptions } from "vscode-languageclient/node";
import { errorMessage } from "../../../src/text/error-message.ts";

const SECTION = "psamathe";

/** Not the old versions that a comparison shows, whose imports are nowhere to be found. */
const DOCUMENTS = ["psamathe", "scilla"].flatMap((language) =>
  ["file", "untitled"].map((scheme) => ({ language, scheme })),
);

let running: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

export async function activate(context: ExtensionContext): Promise<void> {
  const restart = (): void => {
    running = deactivate().then(() => start(context));
  };
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SECTION)) restart();
    }),
  );
  restart();
  await running;
}

export async function deactivate(): Promise<void> {
  // A server that has died cannot be stopped, and need not be.
  await (await running)?.dispose().catch(() => undefined);
}

async function start(context: ExtensionContext): Promise<LanguageClient | undefined> {
  const settings = workspace.getConfiguration(SECTION);
  // A lone string is taken for a program without arguments.
  const [command, ...args] = [settings.get<string[]>("command", [])].flat();
  const server: ServerOptions = command
    ? { command, args }
    : { module: context.asAbsolutePath("out/server.cjs"), transport: TransportKind.stdio };
  const client = new LanguageClient(SECTION, "Psamathe", server, {
    documentSelector: DOCUMENTS,
    initializationOptions: {
      libdirs: [settings.get<string[]>("libdirs", [])].flat(),
      suggestCommand: "editor.action.triggerSuggest",
    },
  });
  try {
    await client.start();
    return client;
  } catch (error) {
    void reportFailure(command, error);
    return undefined;
  }
}

async function reportFailure(command: string | undefined, error: unknown): Promise<void> {
  const failed = "Psamathe's language server could not start.";
  if (!command) {
    await window.showErrorMessage(`${failed} Install the extension again. ${errorMessage(error)}`);
    return;
  }
  const advice = `The setting psamathe.command names "${command}". Mend it, or empty it to use the extension's own server.`;
  if (await window.showErrorMessage(`${failed} ${advice} ${errorMessage(error)}`, "Open settings"))
    await commands.executeCommand("workbench.action.openSettings", `${SECTION}.command`);
}
