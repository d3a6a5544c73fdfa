import { PassThrough } from "node:stream";
import { expect, onTestFinished, test, vi } from "vitest";
import { ErrorCodes, LSPErrorCodes, StreamMessageReader } from "vscode-languageserver/node";
import type { Message } from "vscode-languageserver/node";
import * as hovering from "../psamathe/ide/hover.ts";
import * as checking from "../psamathe/ide/service.ts";
import { serveEditor } from "./server.ts";
import { TestClient } from "./testing/client.ts";

const textDocument = { uri: "untitled:one" };
const position = { line: 0, character: 6 };

function framed(body: string, length: number | string = Buffer.byteLength(body)): string {
  return `Content-Length: ${length}\r\n\r\n${body}`;
}

function message(method: string, params?: unknown, id?: number): string {
  return framed(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
}

const INITIALIZE = message("initialize", { capabilities: {} }, 1);
const START = `${INITIALIZE}${message("textDocument/didOpen", {
  textDocument: {
    ...textDocument,
    languageId: "psamathe",
    version: 1,
    text: "type Coin is nat // 🪙",
  },
})}`;
const HOVER = message("textDocument/hover", { textDocument, position }, 99);
const HOVERED = { id: 99, result: { contents: { value: expect.stringContaining("Coin") } } };

/** Writes the chunks and ends the input. Gives the responses, and the exit status. */
async function exchange(...chunks: (string | Uint8Array)[]) {
  const [input, output] = [new PassThrough(), new PassThrough()];
  const responses: Message[] = [];
  const reader = new StreamMessageReader(output);
  const isRead = new Promise<void>((resolve) => {
    reader.listen((each) => {
      if ("id" in each) responses.push(each);
      else if ("method" in each && each.method === "last") resolve();
    });
  });
  const ended = serveEditor(input, output);
  for (const chunk of chunks) input.write(chunk);
  input.end();
  const status = await ended;
  output.write(message("last"));
  await isRead;
  return { responses, status };
}

const { ParseError, InvalidRequest, InvalidParams, MethodNotFound } = ErrorCodes;

test.each([
  ["bad JSON", framed("{oops"), ParseError],
  ["an empty body", framed(""), ParseError],
  ["no header", '{"jsonrpc":"2.0"}', ParseError],
  ["a long stretch without a header", "x".repeat(100_000), ParseError],
  ["a header without a length", "Content-Type: text\r\n\r\n{}", ParseError],
  ["a length that is no number", framed("{}", "many"), ParseError],
  ["a negative length", framed("{}", -2), ParseError],
  ["a length that is too small", framed('{"jsonrpc":"2.0"}', 5), ParseError],
  ["a length that is a little too large", framed("{}", 9), ParseError],
  ["a length that is far too large", framed("{}", 900_000), ParseError],
  ["a length beyond the limit", framed("{}", 2 ** 40), ParseError],
  ["null", framed("null"), InvalidRequest],
  ["a list", framed("[1]"), InvalidRequest],
  ["no method", framed('{"jsonrpc":"2.0","id":5}'), InvalidRequest],
  ["a cancellation of nothing", message("$/cancelRequest"), InvalidRequest],
  ["a second initialize", message("initialize", { capabilities: {} }, 5), InvalidRequest],
  ["an unknown method", message("textDocument/dance", {}, 5), MethodNotFound],
  ["no params", message("textDocument/hover", undefined, 5), InvalidParams],
  ["null params", message("textDocument/hover", null, 5), InvalidParams],
  ["a list of params", message("textDocument/hover", [1, 2], 5), InvalidParams],
  ["no position", message("textDocument/hover", { textDocument }, 5), InvalidParams],
])("after %s, there is one error, and the next request is answered", async (_, bad, code) => {
  const { responses } = await exchange(START, bad, HOVER);
  expect(responses.filter((each) => "error" in each)).toMatchObject([{ error: { code } }]);
  expect(responses.at(-1)).toMatchObject(HOVERED);
});

test("a wrong parameter is named", async () => {
  const params = { textDocument, position: { line: "one", character: 0 } };
  const { responses } = await exchange(START, message("textDocument/hover", params, 5));
  expect(responses.at(-1)).toMatchObject({
    error: { message: "params.position.line should be number." },
  });
});

test("a malformed notification changes nothing", async () => {
  const contentChanges = [{ text: "" }, { text: 7 }];
  const { responses } = await exchange(
    START,
    message("textDocument/didChange", {
      textDocument: { ...textDocument, version: 2 },
      contentChanges,
    }),
    ...["didOpen", "didChange", "didClose", "dance"].map((each) => message(`textDocument/${each}`)),
    HOVER,
  );
  expect(responses).toMatchObject([{ id: 1 }, HOVERED]);
});

test("messages may come byte by byte, and with other header lines", async () => {
  const other = `Content-Type: application/vscode-jsonrpc\r\n${HOVER.toLowerCase().slice(0, 14)}`;
  const bytes = [...Buffer.from(START + other + HOVER.slice(14))].map((byte) => Buffer.of(byte));
  expect((await exchange(...bytes)).responses).toMatchObject([{ id: 1 }, HOVERED]);
});

test("positions beyond the text are at its end, and an unopened text has no answer", async () => {
  const far = { line: 50, character: 50 };
  const contentChanges = [
    { range: { start: far, end: far }, text: "\ntype B is nat" },
    { range: { start: { line: 1, character: 5 }, end: { line: 1, character: 6 } }, text: "Gold" },
  ];
  const { responses } = await exchange(
    START,
    message("textDocument/didChange", {
      textDocument: { ...textDocument, version: 2 },
      contentChanges,
    }),
    message("textDocument/documentSymbol", { textDocument }, 2),
    message("textDocument/definition", { textDocument, position: far }, 3),
    message("textDocument/hover", { textDocument: { uri: "file:///%zz" }, position }, 4),
  );
  expect(responses.slice(1)).toMatchObject([
    { result: [{ name: "Coin" }, { name: "Gold" }] },
    { result: [] },
    { result: null },
  ]);
});

test("requests are refused before initialize, after shutdown, and when cancelled", async () => {
  const cancel = message("$/cancelRequest", { id: 99 });
  const early = message("textDocument/hover", { textDocument, position }, 2);
  const late = message("textDocument/hover", { textDocument, position }, 4);
  const { responses, status } = await exchange(
    early + START + HOVER + cancel + message("shutdown", undefined, 3) + late + message("exit"),
  );
  expect(responses).toMatchObject([
    { error: { code: ErrorCodes.ServerNotInitialized } },
    { result: { serverInfo: { name: "psamathe" } } },
    { error: { code: LSPErrorCodes.RequestCancelled } },
    { id: 3, result: null },
    { error: { code: InvalidRequest } },
  ]);
  expect(status).toBe(0);
});

test("without shutdown, the status is 1", async () => {
  expect((await exchange(INITIALIZE, message("exit"))).status).toBe(1);
  expect((await exchange(INITIALIZE, "Content-Len")).status).toBe(1);
});

test("a throw within the service spoils one answer", async () => {
  onTestFinished(() => void vi.restoreAllMocks());
  const fail = (): never => {
    throw new Error("planted");
  };
  vi.spyOn(hovering, "hover").mockImplementationOnce(fail);
  const first = message("textDocument/hover", { textDocument, position }, 2);
  expect((await exchange(START, first, HOVER)).responses.slice(1)).toMatchObject([
    { error: { code: ErrorCodes.InternalError, message: expect.stringContaining("planted") } },
    HOVERED,
  ]);

  vi.spyOn(checking, "diagnose").mockImplementationOnce(fail);
  const client = await TestClient.start();
  client.open("a.flow", "type A is nat");
  expect(await client.problems("a.flow")).toMatchObject([{ code: "compiler-bug" }]);
  client.replace("a.flow", "A", "B");
  expect(await client.problems("a.flow")).toEqual([]);
});

test("of a burst of keys, only the last text is checked", async () => {
  const client = await TestClient.start();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  client.open("a.flow", "type A is nat");
  for (let count = 0; count < 20; count++) client.replace("a.flow", "A", "AA");
  await client.connection.sendRequest("textDocument/hover", client.at("a.flow", "|A"));
  vi.runOnlyPendingTimers();
  await client.problems("a.flow");
  expect(client.versions).toEqual([21]);
});
