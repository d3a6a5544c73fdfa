import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import {
  createProtocolConnection,
  PublishDiagnosticsNotification,
  ShowMessageNotification,
  StreamMessageReader,
  StreamMessageWriter,
  type ClientCapabilities,
  type Diagnostic,
  type Position,
  type ProtocolConnection,
  type Range,
  type TextDocumentPositionParams,
  type TextEdit,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { serveEditor } from "../server.ts";

interface Setting {
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  readonly capabilities?: ClientCapabilities;
  readonly hasFolder?: boolean;
  readonly libdirs?: readonly string[];
}

/** An editor with a folder of its own, and a server in this process. */
export class TestClient {
  readonly folder = mkdtempSync(join(tmpdir(), "psamathe lsp é%41#"));
  readonly connection: ProtocolConnection;
  readonly warnings: string[] = [];
  /** Of each list of problems that was published. */
  readonly versions: (number | undefined)[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, Diagnostic[]>();
  private onPublish = (): void => undefined;

  constructor() {
    const [input, output] = [new PassThrough(), new PassThrough()];
    const ended = serveEditor(input, output);
    this.connection = createProtocolConnection(
      new StreamMessageReader(output),
      new StreamMessageWriter(input),
    );
    this.connection.onNotification(PublishDiagnosticsNotification.type, (params) => {
      this.published.set(params.uri, params.diagnostics);
      this.versions.push(params.version);
      this.onPublish();
    });
    this.connection.onNotification(ShowMessageNotification.type, ({ message }) => {
      this.warnings.push(message);
    });
    this.connection.listen();
    onTestFinished(async () => {
      this.connection.dispose();
      input.end();
      await ended;
      rmSync(this.folder, { recursive: true });
    });
  }

  static async start(setting: Setting = {}): Promise<TestClient> {
    const { files = {}, capabilities = {}, hasFolder = true, libdirs = [] } = setting;
    const client = new TestClient();
    for (const [name, content] of Object.entries(files)) client.save(name, content);
    await client.connection.sendRequest("initialize", {
      capabilities,
      rootUri: hasFolder ? pathToFileURL(client.folder).href : null,
      initializationOptions: { libdirs },
    });
    return client;
  }

  /** A name with a scheme is a URI already. */
  uriOf(name: string): string {
    return name.includes(":") ? name : pathToFileURL(join(this.folder, name)).href;
  }

  save(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  open(name: string, text: string, languageId = ""): void {
    const uri = this.uriOf(name);
    this.documents.set(name, TextDocument.create(uri, languageId, 1, text));
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  /** Types over the first `old`. */
  replace(name: string, old: string, text: string): void {
    const document = this.documentOf(name);
    const contentChanges = [{ range: this.rangeOf(name, old), text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** The next list that comes for the file. */
  async problems(name: string): Promise<Diagnostic[]> {
    for (const uri = this.uriOf(name); ;) {
      const problems = this.published.get(uri);
      this.published.delete(uri);
      if (problems) return problems;
      await new Promise<void>((resolve) => (this.onPublish = resolve));
    }
  }

  in(name: string): { textDocument: { uri: string } } {
    return { textDocument: { uri: this.uriOf(name) } };
  }

  /** `|` marks the cursor in a piece of the text. */
  at(name: string, piece: string): TextDocumentPositionParams {
    const { start } = this.rangeOf(name, piece.replace("|", ""));
    const document = this.documentOf(name);
    const position: Position = document.positionAt(document.offsetAt(start) + piece.indexOf("|"));
    return { ...this.in(name), position };
  }

  rangeOf(name: string, piece: string): Range {
    const document = this.documentOf(name);
    const from = document.getText().indexOf(piece);
    if (from < 0) throw new Error(`${name} has no ${piece}`);
    return { start: document.positionAt(from), end: document.positionAt(from + piece.length) };
  }

  textIn(name: string, range: Range): string {
    return this.documentOf(name).getText(range);
  }

  private documentOf(name: string): TextDocument {
    const document = this.documents.get(name);
    if (!document) throw new Error(`${name} is not open`);
    return document;
  }
}

export function edited(text: string, edits: TextEdit[] | null | undefined): string {
  return TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits ?? []);
}
