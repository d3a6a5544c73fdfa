import { beforeEach, expect, test } from "vitest";
import { emitWorkspace } from "../../../chain/build/emit-workspace.ts";
import { support as scilla } from "../../../scilla/scilla.ts";
import { isScilla } from "../../../text/source-file.ts";
import { FILE_KINDS } from "../../model/workspace/file-kinds.ts";
import { namesOf, withoutIds } from "../../../workspace/workspace.ts";
import { deleteFile, restore } from "../workspace/bin.ts";
import { newFile, renameFile } from "../workspace/file-actions.ts";
import {
  changeSteps,
  replaceWorkspace,
  undoStepChange,
  useWorkspace,
} from "../workspace/workspace-store.ts";
import { importFiles } from "./import-files.ts";

const FILES = [
  { name: "a.flow", text: "A" },
  { name: "b.sol", text: "B" },
] as const;
const STEPS = [{ deploy: "a.flow:Token" }, { deploy: "b.sol:Token" }, { deploy: "Other" }];
const now = () => useWorkspace.getState();

beforeEach(() =>
  replaceWorkspace({ name: "Test", files: FILES, openFile: "a.flow", steps: STEPS }),
);

test("new files check, and share neither a name nor a contract", () => {
  for (const kind of [...FILE_KINDS, ...FILE_KINDS]) newFile(kind);
  expect(namesOf(now()).slice(2).join(" ")).toBe(
    "jar.flow Counter.sol greeter.scilla Utils.scillib sum.scilexp jar2.flow Counter2.sol greeter2.scilla Utils2.scillib sum2.scilexp",
  );
  expect(
    now()
      .files.filter(isScilla)
      .flatMap((file) => scilla.diagnose(file, [])),
  ).toEqual([]);
  const { diagnostics, programs } = emitWorkspace(now().files.slice(2));
  expect(diagnostics).toEqual([]);
  expect(programs.map(({ plain }) => plain.contracts[0]?.name)).toEqual(["Jar", "Jar2"]);
});

test.each([
  [" ", "A file needs a name."],
  ["../y.flow", "A folder needs a name that is more than dots."],
  ["x//y.flow", "A folder needs a name that is more than dots."],
  ["x/", "A file needs a name."],
  [`${"x/".repeat(11)}y.flow`, "Folders nest at most 10 deep."],
  ["x:y.flow", "A file's name cannot hold `:`."],
  ["x.txt", "The name must end in `.flow`, `.sol`, `.scilla`, `.scillib` or `.scilexp`."],
  [".flow", "The name needs something before `.flow`."],
  [`${"x".repeat(100)}.flow`, "A name has at most 100 characters."],
  ["B.SOL", "There is already a file called `b.sol`."],
])("refuses the name %j", (name, message) => {
  expect(renameFile("a.flow", name)).toEqual({ ok: false, message });
  expect(now().files).toEqual(FILES);
});

test("steps follow a renamed file, also after an undo", () => {
  changeSteps((steps) => steps.slice(0, 1));
  renameFile("a.flow", " Größe.FLOW ");
  expect(now()).toMatchObject({ openFile: "Größe.flow", steps: [{ deploy: "Größe.flow:Token" }] });
  undoStepChange();
  expect(now().steps).toEqual([{ deploy: "Größe.flow:Token" }, ...STEPS.slice(1)]);
});

test("a deleted file comes back in its place, even if its name has been taken", () => {
  const entry = deleteFile("a.flow");
  expect(now().openFile).toBe("b.sol");
  expect(deleteFile("b.sol")).toBeUndefined();
  renameFile("b.sol", "a.flow");
  expect(restore(entry!)?.message).toBe("Restored a.flow as a2.flow to Test.");
  expect(withoutIds(now()).files).toEqual([
    { name: "a2.flow", text: "A" },
    { name: "a.flow", text: "B" },
  ]);
});

test("imports what it can, overwrites nothing, and explains the rest", async () => {
  const notices = await importFiles([
    new File([new Uint8Array([0, 0, 1, 2, 0, 0, 3])], "bin.flow"),
    new File([new Uint8Array(2 ** 20 + 1)], "big.sol"),
    new File(["x"], "notes.txt"),
    new File([Buffer.from("\ufeffé\r\n", "utf16le")], "a.flow"),
    new File(["B"], "b.sol"),
    new File([Buffer.from("// café au lait", "latin1")], "c:d.SOL"),
    new File([""], "empty.scenario.json"),
  ]);
  expect(notices.map(({ message }) => message)).toEqual([
    "bin.flow is a binary file, not text.",
    "big.sol is larger than the limit of 1 MB.",
    "notes.txt was not opened: the playground takes .flow, .sol, .scilla, .scillib, .scilexp, .scenario.json and .zip files.",
    "Opened a.flow as a2.flow.",
    "b.sol is already here, with the same text.",
    "Opened c:d.SOL as c-d.sol.",
    "empty.scenario.json is empty; a scenario has a version and steps.",
  ]);
  expect(withoutIds(now()).files).toEqual([
    ...FILES,
    { name: "a2.flow", text: "é\n" },
    { name: "c-d.sol", text: "// café au lait" },
  ]);
  expect(now().steps).toEqual(STEPS);
});

test("a scenario becomes the steps until it is undone", async () => {
  const text = '{"version":1,"steps":[{"wait":5}]}';
  const [notice] = await importFiles([new File([text], "a.scenario.json")]);
  expect(now().steps).toEqual([{ wait: 5 }]);
  notice?.undo?.();
  expect(now().steps).toEqual(STEPS);
});

test("a file moves to a folder by its name, and new files join it there", () => {
  expect(renameFile("a.flow", "./lib\\ old /b.sol")).toEqual({ ok: true, value: "lib/old/b.sol" });
  expect(newFile(FILE_KINDS[0])).toBe("lib/old/jar.flow");
});
