import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { BANK, COINS, SHAPES, SQUARE } from "../src/lsp/testing/programs.ts";
import { COMMAND } from "./support/command.ts";

const SET_UP = resolve("editors/neovim/psamathe.lua");
const DRIVER = resolve("integration/support/neovim.lua");

/** Runs the steps in a headless Neovim that has only the lines of the manual. */
function inNeovim(files: Readonly<Record<string, string>>, steps: string) {
  const home = mkdtempSync(join(tmpdir(), "psamathe-neovim-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const folder = join(home, "my cöntracts 100%");
  for (const [name, text] of Object.entries({ ...files, "steps.lua": steps })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  writeFileSync(join(home, "psamathe"), '#!/bin/sh\nexec "$NODE" "$COMMAND" "$@"\n', {
    mode: 0o755,
  });
  const PATH = home + delimiter + process.env.PATH;
  const printed = execFileSync(
    "nvim",
    ["--headless", "-n", "-i", "NONE", "-u", SET_UP, "-c", "lua dofile(vim.env.DRIVER)"],
    {
      cwd: folder,
      env: { HOME: home, LANG: "C.UTF-8", PATH, NODE: process.execPath, COMMAND, DRIVER },
      encoding: "utf8",
      stdio: ["ignore", "pipe", "pipe"],
      timeout: 200_000,
    },
  );
  const seen: unknown = JSON.parse(printed);
  return { seen, saved: (name: string) => readFileSync(join(folder, name), "utf8") };
}

describe.each([
  ["LF", (text: string) => text],
  ["CRLF and a byte-order mark", (text: string) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
])("files with %s", (_, savedAs) => {
  const files = { "bank.flow": savedAs(BANK), "coins.flow": savedAs(COINS) };

  test("are coloured, explained and navigated", () => {
    const { seen } = inNeovim(
      files,
      `local seen = { problems = open("bank.flow"), colours = colours() }
      seen.folds = ask("foldingRange")
      seen.outline = vim.tbl_map(function(each) return each.text end,
        vim.lsp.util.symbols_to_items(ask("documentSymbol"), 0, "utf-16"))
      local whole = { start = { line = 0, character = 0 }, ["end"] = { line = 99, character = 0 } }
      seen.hints = vim.tbl_map(function(each)
        return text_in(each.position.line, 0, each.position.character) .. " | " .. each.label
      end, ask("inlayHint", { range = whole }))
      go("supply)")
      seen.signature = vim.lsp.util.convert_signature_help_to_markdown_lines(ask("signatureHelp"))
      seen.mentions = vim.tbl_map(function(each) return text_of(each.range) end, ask("documentHighlight"))
      go("Coin --[")
      local hover = ask("hover")
      seen.hover = text_of(hover.range) .. " " .. hover.contents.value
      seen.references = vim.tbl_map(function(each)
        return vim.fn.fnamemodify(each.filename, ":t") .. " " .. each.text:sub(each.col, each.col + 3)
      end, vim.lsp.util.locations_to_items(ask("references", { context = { includeDeclaration = true } }), "utf-16"))
      table.sort(seen.references)
      seen.target = text_of(ask("prepareRename"))
      go("double")
      vim.lsp.buf.definition()
      await("the jump", function() return vim.fn.expand("%:t") == "coins.flow" end)
      seen.definition = vim.fn.getline("."):sub(vim.fn.col("."))
      return seen`,
    );
    expect(seen).toEqual({
      problems: [],
      colours: expect.stringMatching(
        /^\/\* 🪙 \*\/:comment import:keyword .*𝒳 \*\/:comment new:keyword Coin:type\$ --\[:operator double:function/,
      ),
      folds: expect.arrayContaining([{ startLine: 4, endLine: 13 }]),
      outline: [
        "[Class] Bank",
        "[Field] wallets",
        expect.stringContaining("create"),
        "[Method] pay",
      ],
      hints: expect.arrayContaining([expect.stringMatching(/🪙.*wallets\[to\] \| purse: /)]),
      signature: expect.arrayContaining([expect.stringContaining("double(n : nat)")]),
      mentions: ["supply", "supply"],
      hover: expect.stringMatching(/^Coin ```psamathe\ntype Coin[^]*Money, for all to use\./),
      references: ["bank.flow Coin", "bank.flow Coin", "bank.flow Coin", "coins.flow Coin"],
      target: "Coin",
      definition: "double(n : nat) returns nat {",
    });
  });

  test("are followed as they are typed, before they are saved", () => {
    const { seen, saved } = inNeovim(
      files,
      `open("bank.flow")
      go("double")
      type_keys("i/* 😀 */ <Esc>lcwdou<Esc>")
      local seen = { typed = problems() }
      type_keys("l")
      for _, item in ipairs(ask("completion")) do
        local edit = { range = item.textEdit.range or item.textEdit.insert, newText = item.label }
        if item.label == "double" then vim.lsp.util.apply_text_edits({ edit }, vim.fn.bufnr(), "utf-16") end
      end
      seen.completed = problems()
      type_keys("Go<CR>type Ticket is Paper<Esc>kdd")
      seen.added = problems()
      open("coins.flow")
      vim.fn.append("$", "type Paper is nat")
      problems()
      vim.cmd("buffer bank.flow")
      seen.imported = problems()
      vim.cmd("bdelete! coins.flow")
      seen.dropped = problems()
      vim.fn.writefile({ "type Paper is nat" }, "coins.flow", "a")
      seen.written = problems()
      type_keys("ggoimport \\"\\"<Esc>")
      vim.fn.writefile({}, "rates.flow")
      seen.paths = vim.tbl_map(function(each) return each.label end, ask("completion"))
      return seen`,
    );
    expect(seen).toMatchObject({
      typed: [{ code: "unknown-name", under: "dou" }],
      completed: [],
      added: [{ under: "Paper" }],
      imported: [],
      dropped: [{ under: "Paper" }],
      written: [],
      paths: ["rates.flow"],
    });
    expect(saved("bank.flow")).toBe(files["bank.flow"]);
  });

  test("are fixed, formatted and renamed across imports, and keep their line endings", () => {
    const shop = savedAs(BANK.replace("coins.flow", "../coins.flow"));
    const untidy = BANK.replace("purse --> wallets", "purse -> wallets")
      .replace("  wallets : map", "\twallets:map")
      .replace("  transaction", "\n\n\ntransaction")
      .replace("Coin --[ double(supply) ]->", "Coin   --[double( supply )]->")
      .trimEnd();
    const { seen, saved } = inNeovim(
      { ...files, "bank.flow": savedAs(untidy), "the shop/shop.flow": shop },
      `local seen = { before = open("bank.flow") }
      go("-> wallets[to]")
      edit_by(vim.lsp.buf.code_action)
      seen.after = problems()
      edit_by(format)
      go("Coin --[")
      edit_by(function() vim.lsp.buf.rename("Gold") end)
      vim.cmd("wall")
      return seen`,
    );
    expect(seen).toMatchObject({ before: [{ under: "->" }], after: [] });
    expect(saved("bank.flow")).toBe(files["bank.flow"].replaceAll("Coin", "Gold"));
    expect(saved("coins.flow")).toBe(files["coins.flow"].replaceAll("Coin", "Gold"));
    expect(saved("the shop/shop.flow")).toBe(shop.replaceAll("Coin", "Gold"));
  });

  test("in Scilla are checked with their libraries", () => {
    const { seen } = inNeovim(
      {
        "square.scilla": savedAs(SQUARE),
        "Shapes.scillib": savedAs(SHAPES),
        "sum.scilexp": savedAs("(* 🪙 *) builtin add one one\n"),
      },
      `local seen = { contract = open("square.scilla"), colours = colours(), folds = ask("foldingRange") }
      go("sides")
      seen.hover = ask("hover").contents.value
      seen.library = open("Shapes.scillib")
      vim.fn.setline("$", "let sides = Int64 4")
      problems()
      vim.cmd("buffer square.scilla")
      seen.changed = problems()
      seen.expression = open("sum.scilexp")[1]
      return seen`,
    );
    expect(seen).toMatchObject({
      contract: [],
      colours: expect.stringContaining("(* 🪙 *):comment field:keyword Uint32:type"),
      folds: [{ startLine: 8, endLine: 10 }],
      hover: expect.stringContaining("Uint32"),
      library: [],
      changed: [{ under: "sides" }],
      expression: { under: "one" },
    });
  });
});

test("the server outlives wrong requests, and ends when Neovim stops it", () => {
  const { seen } = inNeovim(
    { "coins.flow": COINS },
    `open("coins.flow")
    local seen, server = {}, client()
    for _, method in ipairs({ "textDocument/hover", "psamathe/dance" }) do
      local answer = vim.lsp.buf_request_sync(0, method, { position = 7 }, 60000)[server.id]
      table.insert(seen, (answer.error or answer.err).code)
    end
    go("double")
    table.insert(seen, text_of(ask("hover").range))
    vim.lsp.stop_client(server.id)
    await("the end", function() return client() == nil end)
    return seen`,
  );
  expect(seen).toEqual([-32602, -32601, "double"]);
});

test.each([[[]], [["--stdio", `--clientProcessId=${process.pid}`]]])(
  "psamathe lsp %j prints only the protocol, and ends with its input",
  (options) => {
    const framed = (body: object): string => {
      const json = JSON.stringify({ jsonrpc: "2.0", ...body });
      return `Content-Length: ${json.length}\r\n\r\n${json}`;
    };
    const start = framed({ id: 1, method: "initialize", params: { capabilities: {} } });
    const run = (input: string) =>
      spawnSync(process.execPath, [COMMAND, "lsp", ...options], { input, encoding: "utf8" });
    const { status, stdout, stderr } = run(`${start}oops${framed({ id: 2, method: "shutdown" })}`);
    const [before, ...bodies] = stdout.split(/Content-Length: \d+\r\n\r\n/);
    expect(bodies.map((body): unknown => JSON.parse(body))).toEqual(
      expect.arrayContaining([{ jsonrpc: "2.0", id: 2, result: null }]),
    );
    expect([status, stderr, before, bodies.length]).toEqual([0, "", "", 3]);
    expect(run(start).status).toBe(1);
  },
);
