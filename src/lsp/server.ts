import { existsSync } from "node:fs";
import { resolve as resolvePath } from "node:path";
import type { Readable, Writable } from "node:stream";
import {
  CancellationToken,
  createProtocolConnection,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  StreamMessageWriter,
  type InitializeResult,
  type ProtocolConnection,
  type ResponseMessage,
} from "vscode-languageserver/node";
import { version } from "../../package.json";
import { supportFor } from "../languages/support.ts";
import { attempt } from "../text/attempt.ts";
import { MAX_FILE_BYTES } from "../text/decode.ts";
import { abilitiesOf } from "./client-abilities.ts";
import { nameOfPath, nameOfUri, pathOfName } from "./file-names.ts";
import { FrameReader } from "./frame-reader.ts";
import {
  DID_CHANGE,
  DID_CHANGE_FOLDERS,
  DID_OPEN,
  IN_DOCUMENT,
  INITIALIZE,
  readParams,
} from "./params.ts";
import { ProblemPublisher } from "./problem-publisher.ts";
import { CAPABILITIES, REQUESTS, type Request } from "./requests.ts";
import { Workspace } from "./workspace.ts";

/**
 * Speaks the Language Server Protocol until the client says `exit` or the input ends. Resolves to
 * the exit status that the protocol asks for: 0 after `shutdown`, and else 1.
 */
export function serveEditor(
  input: Readable,
  output: Writable,
  libdirs: readonly string[] = [],
): Promise<0 | 1> {
  const writer = new StreamMessageWriter(output);
  const reader = new FrameReader(input, (error, id = null) => {
    const response: ResponseMessage = { jsonrpc: "2.0", id, error: error.toJson() };
    writer.write(response).catch(ignore);
  });
  const log = (message: string): void => server.tell("window/logMessage", message);
  const logger = { error: log, warn: log, info: log, log };
  // One message at a time, so that no text changes under a question about it.
  const connection = createProtocolConnection(reader, writer, logger, { maxParallelism: 1 });
  const server = new Server(connection, libdirs);
  return server.listen();
}

/** For a message that a client has refused, or has left before. */
function ignore(): void {}

class Server {
  private phase: "new" | "running" | "shut down" | "ended" = "new";
  private client = abilitiesOf({});
  private readonly workspace = new Workspace();
  private readonly problems = new ProblemPublisher(this.workspace, {
    publish: (params) => this.notify("textDocument/publishDiagnostics", params),
    importsChanged: () => this.askForRefresh(),
  });

  constructor(
    private readonly connection: ProtocolConnection,
    private readonly libdirs: readonly string[],
  ) {}

  listen(): Promise<0 | 1> {
    const { connection } = this;
    connection.onRequest("initialize", (json: unknown) => this.initialize(json));
    connection.onRequest("shutdown", () => {
      this.requireRunning();
      this.phase = "shut down";
      this.problems.stop();
    });
    for (const [method, read] of Object.entries(REQUESTS))
      connection.onRequest(method, (json: unknown, token: unknown) => {
        this.requireRunning();
        if (CancellationToken.is(token) && token.isCancellationRequested)
          throw new ResponseError(LSPErrorCodes.RequestCancelled, "The request was cancelled.");
        return this.answer(readParams(IN_DOCUMENT, json).textDocument.uri, read(json));
      });
    this.followChanges();
    connection.listen();
    return new Promise((resolve) => {
      connection.onNotification("exit", () => {
        resolve(this.phase === "shut down" ? 0 : 1);
        this.phase = "ended";
        this.problems.stop();
        connection.dispose();
      });
    });
  }

  tell(method: "window/showMessage" | "window/logMessage", message: string): void {
    this.notify(method, { type: MessageType.Warning, message });
  }

  private notify(method: string, params: object): void {
    if (this.phase !== "ended") this.connection.sendNotification(method, params).catch(ignore);
  }

  private requireRunning(): void {
    if (this.phase === "new")
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
    if (this.phase !== "running")
      throw new ResponseError(ErrorCodes.InvalidRequest, "The server has been shut down.");
  }

  private initialize(json: unknown): InitializeResult {
    if (this.phase !== "new")
      throw new ResponseError(ErrorCodes.InvalidRequest, "`initialize` has been sent already.");
    const params = readParams(INITIALIZE, json);
    const { rootUri, workspaceFolders, initializationOptions: options } = params;
    this.client = abilitiesOf(params.capabilities, options?.suggestCommand ?? undefined);
    const { folders, libraryFolders } = this.workspace;
    for (const name of namesOf(workspaceFolders ?? [{ uri: rootUri ?? "" }])) folders.add(name);
    const [root] = folders;
    const start = (root && attempt(() => pathOfName(root))) ?? "";
    const ownLibdirs = (options?.libdirs ?? []).map((path) => resolvePath(start, path));
    for (const path of [...this.libdirs, ...ownLibdirs]) {
      if (!existsSync(path))
        this.tell("window/showMessage", `The folder of libraries ${path} does not exist.`);
      libraryFolders.push(nameOfPath(path) ?? "");
    }
    this.phase = "running";
    return { capabilities: CAPABILITIES, serverInfo: { name: "psamathe", version } };
  }

  private followChanges(): void {
    const { workspace, problems } = this;
    const on = (method: string, apply: (json: unknown) => void): void => {
      this.connection.onNotification(method, (json: unknown) => {
        if (this.phase !== "running") return;
        apply(json);
        problems.schedule();
      });
    };
    on("textDocument/didOpen", (json) => {
      workspace.open.open(readParams(DID_OPEN, json).textDocument);
      workspace.forgetSearches();
    });
    on("textDocument/didChange", (json) => {
      const { textDocument, contentChanges } = readParams(DID_CHANGE, json);
      workspace.open.change(textDocument.uri, textDocument.version, contentChanges);
    });
    on("textDocument/didClose", (json) => {
      const document = workspace.open.atUri(readParams(IN_DOCUMENT, json).textDocument.uri);
      if (!document) return;
      workspace.open.close(document.uri);
      problems.clear(document.uri);
    });
    on("textDocument/didSave", () => workspace.forgetSearches());
    on("workspace/didChangeWatchedFiles", () => workspace.forgetSearches());
    on("workspace/didChangeWorkspaceFolders", (json) => {
      const { added, removed } = readParams(DID_CHANGE_FOLDERS, json).event;
      for (const name of namesOf(removed)) workspace.folders.delete(name);
      for (const name of namesOf(added)) workspace.folders.add(name);
      workspace.forgetSearches();
    });
  }

  /** There is no answer about a text that is not open, or is too large to be checked. */
  private async answer(uri: string, request: Request): Promise<unknown> {
    const document = this.workspace.open.atUri(uri);
    if (!document || document.text.length > MAX_FILE_BYTES) return null;
    const support = await supportFor(document.name);
    const sources = request.sourcesFor(this.workspace, document);
    return request.answer({
      document,
      text: document.text,
      sources,
      service: support.serviceFor(sources.file.name, sources.others),
      client: this.client,
      warn: (message) => this.tell("window/showMessage", message),
    });
  }

  private askForRefresh(): void {
    const { connection, client } = this;
    if (client.refreshesColours)
      connection.sendRequest("workspace/semanticTokens/refresh").catch(ignore);
    if (client.refreshesHints) connection.sendRequest("workspace/inlayHint/refresh").catch(ignore);
  }
}

function namesOf(folders: readonly { readonly uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => nameOfUri(uri) ?? []);
}
