import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as Lsp from "vscode-languageserver";
import { MAX_FILE_BYTES } from "../text/decode.ts";
import { SEARCH_LIMITS } from "./disk.ts";
import { edited, TestClient } from "./testing/client.ts";
import { BANK, COINS, SHAPES, SQUARE } from "./testing/programs.ts";

async function codesOf(client: TestClient, name: string) {
  return (await client.problems(name)).map(({ code }) => code);
}

function renameAt(client: TestClient, name: string, piece: string, newName: string) {
  return client.connection.sendRequest(Lsp.RenameRequest.type, {
    ...client.at(name, piece),
    newName,
  });
}

test("an open file's text wins over the disk, until it is closed", async () => {
  const client = await TestClient.start({
    files: { "coins.flow": COINS },
    capabilities: { workspace: { semanticTokens: { refreshSupport: true } } },
  });
  let refreshes = 0;
  client.connection.onRequest("workspace/semanticTokens/refresh", () => {
    refreshes++;
  });
  client.open("bank.flow", BANK);
  expect(await codesOf(client, "bank.flow")).toEqual([]);
  client.open("coins.flow", `${COINS.replace("double", "twice")}type`);
  expect(await codesOf(client, "bank.flow")).toContain("unknown-name");
  expect(await codesOf(client, "coins.flow")).toEqual(["syntax"]);
  client.notify("textDocument/didClose", client.in("coins.flow"));
  expect(await codesOf(client, "coins.flow")).toEqual([]);
  expect(await codesOf(client, "bank.flow")).toEqual([]);
  expect(refreshes).toBe(2);
});

test("an imported file that comes, breaks or goes on the disk is noticed", async () => {
  const client = await TestClient.start({ files: { "coin.flow": "" } });
  client.open("bank.flow", BANK);
  expect(await client.problems("bank.flow")).toMatchObject([
    { code: "unknown-import", message: expect.stringMatching(/Hint: .*coin\.flow/) },
  ]);
  // No word from the client is needed.
  client.save("coins.flow", Buffer.from(`\ufeff${COINS.replaceAll("\n", "\r\n")}`, "utf16le"));
  expect(await codesOf(client, "bank.flow")).toEqual([]);

  const after = (content: string | undefined) => {
    if (content === undefined) rmSync(join(client.folder, "coins.flow"));
    else client.save("coins.flow", content);
    client.notify("workspace/didChangeWatchedFiles", { changes: [] });
    return client.problems("bank.flow");
  };
  expect(await after(COINS.replace("n * 2", "m * 2"))).toMatchObject([
    {
      range: client.rangeOf("bank.flow", "coins.flow"),
      message: expect.stringMatching(/^coins.flow has an error at line 5/),
      relatedInformation: [
        { location: { uri: client.uriOf("coins.flow"), range: Lsp.Range.create(4, 9, 4, 10) } },
      ],
    },
  ]);
  expect(await after("\0\0\0")).toMatchObject([{ message: expect.stringContaining("binary") }]);
  expect(await after(" ".repeat(MAX_FILE_BYTES + 1))).toMatchObject([
    { message: "coins.flow is larger than the limit of 1 MB." },
  ]);
  expect(await after(undefined)).toMatchObject([{ code: "unknown-import" }]);
});

test("a circle of imports is one problem, with short names", async () => {
  const client = await TestClient.start({ files: { "app/b.flow": 'import "../app/a.flow"' } });
  client.open("app/a.flow", 'import "b.flow"');
  expect(await client.problems("app/a.flow")).toMatchObject([
    { message: expect.stringMatching(/circle: .app\/a.flow. imports .app\/b.flow/) },
  ]);
});

test("a rename reaches the files that import this one, open or not", async () => {
  const shop = BANK.replace("coins.flow", "../lib/coins.flow").replaceAll("\n", "\r\n");
  const unsaved = BANK.replace("coins.flow", "lib/coins.flow");
  const client = await TestClient.start({
    files: {
      "my shop/shop.flow": `\ufeff${shop}`,
      "bank.flow": "",
      "other.flow": COINS,
      "node_modules/shop.flow": shop,
      ".hidden/shop.flow": shop,
    },
  });
  client.open("lib/coins.flow", COINS);
  client.open("bank.flow", unsaved);
  const at = client.at("lib/coins.flow", "type |Coin");
  expect(await client.connection.sendRequest(Lsp.PrepareRenameRequest.type, at)).toEqual(
    client.rangeOf("lib/coins.flow", "Coin"),
  );
  const { changes = {} } = (await renameAt(client, "lib/coins.flow", "type |Coin", "Gold")) ?? {};
  const texts = { "lib/coins.flow": COINS, "bank.flow": unsaved, "my shop/shop.flow": shop };
  expect(Object.keys(changes)).toEqual(Object.keys(texts).map((name) => client.uriOf(name)));
  for (const [name, text] of Object.entries(texts))
    expect(edited(text, changes[client.uriOf(name)])).toBe(text.replaceAll("Coin", "Gold"));

  const count = async (includeDeclaration: boolean) => {
    const params = { ...at, context: { includeDeclaration } };
    return (await client.connection.sendRequest(Lsp.ReferencesRequest.type, params))?.length;
  };
  expect([await count(true), await count(false)]).toEqual([7, 6]);
  await expect(renameAt(client, "lib/coins.flow", "type |Coin", "Bank")).rejects.toThrow(
    "because of bank.flow",
  );
  expect(client.warnings).toEqual([]);
});

test("without a workspace, the file's own folder is searched, up to a limit", async () => {
  const client = await TestClient.start({ files: { "bank.flow": BANK }, hasFolder: false });
  client.open("coins.flow", COINS);
  const renamed = async () =>
    Object.keys((await renameAt(client, "coins.flow", "|double", "twice"))?.changes ?? {});
  expect(await renamed()).toContain(client.uriOf("bank.flow"));
  for (let count = 0; count < SEARCH_LIMITS.files; count++) client.save(`many/${count}.flow`, "");
  expect(await renamed()).toContain(client.uriOf("bank.flow"));
  expect(client.warnings).toEqual([expect.stringContaining("1,000 .flow files")]);
});

test("one file is the same however its URI is escaped", async () => {
  const client = await TestClient.start();
  const escaped = client.uriOf("coins.flow").replace("coins", "%63oins");
  client.open(escaped, COINS);
  client.open("bank.flow", BANK);
  const at = client.at("bank.flow", "|double");
  expect(await client.connection.sendRequest(Lsp.DefinitionRequest.type, at)).toMatchObject([
    { uri: escaped },
  ]);
});

test("a text without a known extension goes by its language", async () => {
  const client = await TestClient.start({ files: { "coins.flow": COINS } });
  client.open("untitled:Untitled-1", "type A is B", "psamathe");
  client.open("untitled:Untitled-2", "Uint32 1", "scilexp");
  client.open("untitled:Untitled-3", "Uint32 1", "scilla");
  client.open("bank.txt", BANK, "psamathe");
  client.open("notes.txt", BANK, "plaintext");
  expect(await codesOf(client, "untitled:Untitled-1")).toHaveLength(1);
  expect(await codesOf(client, "untitled:Untitled-2")).toEqual([]);
  expect(await codesOf(client, "untitled:Untitled-3")).toEqual(["scilla-syntax"]);
  expect(await codesOf(client, "bank.txt")).toEqual([]);
  const at = client.at("notes.txt", "|double");
  expect(await client.connection.sendRequest(Lsp.HoverRequest.type, at)).toBeNull();
});

test("a Scilla library is found beside the file first, and then in the library folders", async () => {
  const client = await TestClient.start({
    files: {
      "first/Shapes.scillib": SHAPES.replace("library", "import Sizes\nlibrary"),
      "second/Shapes.scillib": "broken",
      "second/Sizes.scillib": "scilla_version 0\nlibrary Sizes",
    },
    libdirs: ["first", "second"],
  });
  client.open("sum.scilexp", "builtin add sides sides");
  expect(await codesOf(client, "sum.scilexp")).toEqual([]);
  client.open("square.scilla", SQUARE);
  expect(await codesOf(client, "square.scilla")).toEqual([]);
  client.open("Shapes.scillib", SHAPES.replace("sides", "edges"));
  expect(await client.problems("square.scilla")).toMatchObject([
    { range: client.rangeOf("square.scilla", "sides") },
  ]);
  client.save("Shapes.scillib", "\0");
  client.notify("textDocument/didClose", client.in("Shapes.scillib"));
  expect(await client.problems("square.scilla")).toMatchObject([
    { message: "Shapes.scillib is a binary file, not text." },
  ]);
});

test("a text beyond the limit gets that problem, and no other answer", async () => {
  const client = await TestClient.start();
  client.open("big.flow", "a\n".repeat(MAX_FILE_BYTES));
  expect(await codesOf(client, "big.flow")).toEqual(["limit"]);
  const colours = client.connection.sendRequest(
    Lsp.SemanticTokensRequest.type,
    client.in("big.flow"),
  );
  expect(await colours).toBeNull();
});

test("a folder of libraries that does not exist gets a warning", async () => {
  const client = new TestClient();
  const warning = new Promise((resolve) =>
    client.connection.onNotification(Lsp.ShowMessageNotification.type, resolve),
  );
  const initializationOptions = { libdirs: ["nowhere"] };
  await client.connection.sendRequest("initialize", { capabilities: {}, initializationOptions });
  expect(await warning).toMatchObject({ message: expect.stringMatching(/nowhere does not exist/) });
});
