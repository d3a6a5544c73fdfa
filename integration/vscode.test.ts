import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import {
  createProtocolConnection,
  PublishDiagnosticsNotification,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import manifest from "../editors/vscode/package.json";
import { version } from "../package.json";
import { COMMAND } from "./support/command.ts";
import { hostFor } from "./support/vscode-host.ts";

const folder = mkdtempSync(join(tmpdir(), "psamathe-vsix-"));
const extension = join(folder, "extension");

beforeAll(() => {
  const packed = join(folder, "packed.vsix");
  execFileSync("npm", ["run", "pack:vscode", "--", packed]);
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(packed)))) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the package holds each file that its manifest names", () => {
  const packed: unknown = JSON.parse(readFileSync(join(extension, "package.json"), "utf8"));
  expect(packed).toEqual({ ...manifest, version });
  const { languages, grammars } = manifest.contributes;
  const named = [
    manifest.main,
    ...languages.map(({ configuration }) => configuration),
    ...grammars.map(({ path }) => path),
  ];
  expect(named.filter((name) => !existsSync(join(extension, name)))).toEqual([]);
});

test("its server checks both languages, with nothing else installed", async () => {
  const server = spawn(process.execPath, [join(extension, "out/server.cjs")], { cwd: folder });
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: {} });
  const problemsOf = (languageId: string, text: string) =>
    new Promise((resolve) => {
      connection.onNotification(PublishDiagnosticsNotification.type, resolve);
      const textDocument = { uri: `untitled:${languageId}`, languageId, version: 1, text };
      void connection.sendNotification("textDocument/didOpen", { textDocument });
    });
  expect(await problemsOf("psamathe", "type A is B")).toMatchObject({
    diagnostics: [{ code: "unknown-name" }],
  });
  expect(await problemsOf("scilexp", "list_length")).toMatchObject({ diagnostics: [] });
  await connection.sendRequest("shutdown");
  void connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});

test.each([
  ["its own server", {}],
  ["the command of the setting", { command: [process.execPath, COMMAND, "lsp"] }],
])("the extension starts %s, and offers its features", async (_, settings) => {
  const host = hostFor(extension, manifest.main, settings);
  await host.activate();
  await host.deactivate();
  expect(host.errors).toEqual([]);
  expect(host.providers).toEqual(
    expect.arrayContaining([
      "registerDocumentSemanticTokensProvider",
      "registerInlayHintsProvider",
      "registerRenameProvider",
    ]),
  );
});

test("a command that cannot start is named, with what to do about it", async () => {
  const host = hostFor(extension, manifest.main, { command: [join(folder, "missing")] });
  await host.activate();
  await vi.waitFor(() =>
    expect(host.errors).toContainEqual(
      expect.stringMatching(/could not start\. The setting psamathe\.command names ".*missing"/),
    ),
  );
});
