import { describe, expect, test } from "vitest";
import * as Lsp from "vscode-languageserver";
import { LEGEND } from "./features/colours.ts";
import { edited, TestClient } from "./testing/client.ts";
import { BANK, COINS, SHAPES, SQUARE } from "./testing/programs.ts";

const FILE = "bank.flow";

const SAVED_AS: Record<string, (text: string) => string> = {
  LF: (text) => text,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "CRLF after a byte-order mark": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
};

const ABLE: Lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { snippetSupport: true, insertReplaceSupport: true } },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

async function opened(text: string, capabilities = ABLE, name = FILE) {
  const files = { "coins.flow": COINS, "lib/rates.flow": "", "Shapes.scillib": SHAPES };
  const client = await TestClient.start({ files, capabilities });
  client.open(name, text);
  return { client, ask: client.connection.sendRequest.bind(client.connection) };
}

/** Each as `text:type`, with a `$` for an asset. */
async function coloursOf(client: TestClient, name: string): Promise<string[]> {
  const tokens = await client.connection.sendRequest(
    Lsp.SemanticTokensRequest.type,
    client.in(name),
  );
  const [data, colours] = [[...(tokens?.data ?? [])], new Array<string>()];
  for (let line = 0, character = 0; data.length > 0;) {
    const [down = 0, right = 0, length = 0, type = 0, isAsset] = data.splice(0, 5);
    [line, character] = [line + down, down > 0 ? right : character + right];
    const text = client.textIn(name, Lsp.Range.create(line, character, line, character + length));
    colours.push(`${text}:${LEGEND.tokenTypes[type]}${isAsset ? "$" : ""}`);
  }
  return colours;
}

async function completionsAt(client: TestClient, piece: string, triggerCharacter?: string) {
  const items = await client.connection.sendRequest(Lsp.CompletionRequest.type, {
    ...client.at(FILE, piece),
    context: { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter },
  });
  return Array.isArray(items) ? items : [];
}

describe.each(Object.entries(SAVED_AS))("a text with %s", (_, saved) => {
  test("has its problems at their places, with a code, a hint and related places", async () => {
    const { client } = await opened(saved(BANK));
    expect(await client.problems(FILE)).toEqual([]);
    client.replace(FILE, "double(supply)", "duoble(supply)");
    client.replace(FILE, "purse --> wallets[to]", "");
    const problems = await client.problems(FILE);
    expect(problems.find(({ code }) => code === "unknown-name")).toMatchObject({
      range: client.rangeOf(FILE, "duoble"),
      severity: Lsp.DiagnosticSeverity.Error,
      message: expect.stringMatching(/\nHint: .*double/),
    });
    const related = problems.flatMap((each) => each.relatedInformation ?? []);
    expect(related.map(({ location }) => client.textIn(FILE, location.range)).join()).toContain(
      "purse",
    );
  });

  test("is coloured line by line, with its assets marked", async () => {
    const { client } = await opened(saved(BANK));
    const colours = await coloursOf(client, FILE);
    expect(colours.slice(0, 7)).toEqual([
      "/* 🪙 */:comment",
      "import:keyword",
      '"coins.flow":string',
      "/* A bank,:comment",
      "   in two lines. */:comment",
      "contract:keyword",
      "Bank:type",
    ]);
    expect(colours.join(" ")).toContain(
      "new:keyword Coin:type$ --[:operator double:function ]:operator ->:operator wallets:variable$",
    );
  });

  test("has hover, hints, mentions, definitions and folds", async () => {
    const { client, ask } = await opened(saved(BANK));
    const hover = await ask(Lsp.HoverRequest.type, client.at(FILE, "new C|oin"));
    expect(hover?.range && client.textIn(FILE, hover.range)).toBe("Coin");
    expect(hover?.contents).toMatchObject({
      kind: "markdown",
      value: expect.stringMatching(/^```psamathe\ntype Coin[^]*Money, for all to use\.[^]*`coins/),
    });
    const range = client.rangeOf(FILE, "purse --> wallets[to]");
    expect(await ask(Lsp.InlayHintRequest.type, { ...client.in(FILE), range })).toMatchObject([
      { position: range.end, label: expect.stringContaining("purse") },
    ]);
    const mentions = await ask(Lsp.DocumentHighlightRequest.type, client.at(FILE, "(|supply)"));
    expect(mentions?.map((each) => client.textIn(FILE, each.range))).toEqual(["supply", "supply"]);
    expect(await ask(Lsp.DefinitionRequest.type, client.at(FILE, 'import "|coins'))).toMatchObject([
      { uri: client.uriOf("coins.flow") },
    ]);
    expect(await ask(Lsp.DefinitionRequest.type, client.at(FILE, "|double"))).toEqual([
      { uri: client.uriOf("coins.flow"), range: Lsp.Range.create(3, 12, 3, 18) },
    ]);
    expect(await ask(Lsp.FoldingRangeRequest.type, client.in(FILE))).toEqual([
      { startLine: 4, endLine: 13 },
      { startLine: 7, endLine: 8 },
      { startLine: 10, endLine: 13 },
    ]);
  });

  test("is formatted, and keeps its line endings", async () => {
    const tidy = "/* 🪙 */ type A is nat\n\ncontract B {\n  n : nat\n}\n";
    const untidy = saved("/* 🪙 */ type  A is nat\n\n\n\ncontract B {\n\tn:nat  \n}");
    const { client, ask } = await opened(untidy);
    const options = { tabSize: 8, insertSpaces: false };
    const edits = await ask(Lsp.DocumentFormattingRequest.type, { ...client.in(FILE), options });
    expect(edited(untidy, edits)).toBe(saved(tidy));
  });

  test("is mended by a fix", async () => {
    const faulty = saved(BANK.replace("purse --> wallets", "purse -> wallets"));
    const { client, ask } = await opened(faulty);
    const { position } = client.at(FILE, "|/* 🪙 */ purse");
    const asked = { ...client.in(FILE), range: { start: position, end: position } };
    const diagnostics = await client.problems(FILE);
    const [fix, ...rest] =
      (await ask(Lsp.CodeActionRequest.type, { ...asked, context: { diagnostics } })) ?? [];
    const edits = fix && "edit" in fix ? fix.edit?.changes?.[client.uriOf(FILE)] : [];
    expect([edited(faulty, edits), rest]).toEqual([saved(BANK), []]);
    const context = { diagnostics, only: ["refactor"] };
    expect(await ask(Lsp.CodeActionRequest.type, { ...asked, context })).toEqual([]);
  });

  test("in Scilla is checked, coloured, explained and folded", async () => {
    const name = "square.scilla";
    const { client, ask } = await opened(saved(SQUARE), ABLE, name);
    expect(await client.problems(name)).toEqual([]);
    expect(await coloursOf(client, name)).toEqual(
      expect.arrayContaining(["field:keyword", "Reset:function", ":=:operator"]),
    );
    expect(await ask(Lsp.HoverRequest.type, client.at(name, "si|des"))).toMatchObject({
      range: client.rangeOf(name, "sides"),
      contents: { value: expect.stringContaining("Uint32") },
    });
    expect(await ask(Lsp.FoldingRangeRequest.type, client.in(name))).toEqual([
      { startLine: 8, endLine: 10 },
    ]);
    client.replace(name, "sides", "corners");
    expect(await client.problems(name)).toMatchObject([{ range: client.rangeOf(name, "corners") }]);
    await expect(ask(Lsp.PrepareRenameRequest.type, client.at(name, "|count"))).rejects.toThrow(
      "Only names in Psamathe",
    );
  });
});

test("a client that takes snippets, offsets and a nested outline gets them", async () => {
  const { client, ask } = await opened(BANK);
  expect(await completionsAt(client, "dou|ble")).toContainEqual(
    expect.objectContaining({
      label: "double",
      textEdit: {
        insert: client.rangeOf(FILE, "dou"),
        replace: client.rangeOf(FILE, "double"),
        newText: "double",
      },
    }),
  );
  const statements = await completionsAt(client, "|var purse");
  expect(statements.find(({ label }) => label === "flow")).toMatchObject({
    insertTextFormat: Lsp.InsertTextFormat.Snippet,
    textEdit: { newText: expect.stringContaining("${1:source}") },
  });
  expect(await ask(Lsp.SignatureHelpRequest.type, client.at(FILE, "double(|"))).toMatchObject({
    signatures: [{ parameters: [{ label: [expect.any(Number), expect.any(Number)] }] }],
    activeParameter: 0,
  });
  expect(await ask(Lsp.DocumentSymbolRequest.type, client.in(FILE))).toMatchObject([
    { name: "Bank", kind: Lsp.SymbolKind.Class, children: [{ name: "wallets" }, {}, {}] },
  ]);
});

test("a plain client gets plain text and a flat outline", async () => {
  const { client, ask } = await opened(BANK, {});
  const inserted = (await completionsAt(client, "|var purse")).map(
    (each) => each.textEdit?.newText,
  );
  expect(inserted).toContain("only when");
  expect(inserted.filter((text) => /\$|flow|range/.test(text ?? "$"))).toEqual([]);
  expect((await ask(Lsp.HoverRequest.type, client.at(FILE, "|double")))?.contents).toMatchObject({
    kind: "plaintext",
    value: expect.stringMatching(/^transformer double/),
  });
  expect(await ask(Lsp.SignatureHelpRequest.type, client.at(FILE, "double(|"))).toMatchObject({
    signatures: [{ parameters: [{ label: "n : nat" }] }],
  });
  expect(await ask(Lsp.DocumentSymbolRequest.type, client.in(FILE))).toContainEqual(
    expect.objectContaining({ name: "pay", containerName: "Bank", location: expect.anything() }),
  );
});

test("a quote offers the paths of an import, and nothing else", async () => {
  const { client } = await opened('import ""\nconstant NAME : string := "a"');
  const paths = await completionsAt(client, 'import "|', '"');
  expect(paths.map(({ label }) => label)).toEqual(["coins.flow", "lib/rates.flow"]);
  expect(await completionsAt(client, '"a"|', '"')).toEqual([]);
});

test("a text that cannot be formatted stays as it is, and the user is told why", async () => {
  const { client, ask } = await opened("contract {\n");
  expect(await ask("textDocument/formatting", client.in(FILE))).toEqual([]);
  expect(client.warnings).toEqual([expect.stringContaining("syntax error")]);
});

test("a declaration leaves the body above it as it is typed", async () => {
  const text = "contract A {\r\n  transaction a():\r\n    var n\r\n    view \r\n}";
  const { client, ask } = await opened(text);
  const after = (piece: string) =>
    ask<Lsp.TextEdit[]>("textDocument/onTypeFormatting", client.at(FILE, piece));
  expect(edited(text, await after("view |"))).toBe(text.replace("    view", "  view"));
  expect(await after("var |")).toEqual([]);
});
