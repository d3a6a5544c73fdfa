import { expect, test } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { identityOf } from "../../model/steps/step-identity.ts";
import { deleteFile } from "./bin.ts";
import { addFile, renameFile } from "./file-actions.ts";
import {
  changeSteps,
  editFile,
  replaceWorkspace,
  undoStepChange,
  useWorkspace,
} from "./workspace-store.ts";

const steps = () => useWorkspace.getState().steps;

function open(given: Step[], first = "a.flow") {
  const files = [
    { name: first, text: "contract Token {}" },
    { name: "old/a.sol", text: "contract Token {} contract Helper {}" },
  ] as const;
  replaceWorkspace({ name: "Test", files, openFile: first, steps: given });
}

test("steps stay as written while they keep their meaning", () => {
  const given = [{ deploy: "Token" }, { deploy: "Helper" }];
  open(given);
  editFile("a.flow", "contract Token {} contract More {} // contract Helper");
  renameFile("a.flow", "b.flow");
  expect(steps()).toBe(given);
});

test.each([
  ["its contract is renamed", () => editFile("a.flow", "contract Toke {}")],
  ["its contract is commented out", () => editFile("a.flow", "/* contract Token {}")],
  ["its file is deleted", () => deleteFile("a.flow")],
  ["another file declares the name", () => addFile({ name: "b.flow", text: "contract Token {}" })],
])("a step stays with its file when %s", (_, change) => {
  const step = { deploy: "Token" };
  open([step]);
  changeSteps((all) => [...all, { wait: 1 }]);
  change();
  undoStepChange();
  expect(steps()).toEqual([{ deploy: "a.flow:Token" }]);
  expect(identityOf(steps()[0]!)).toBe(identityOf(step));
});

test("and does not pass to a file of the same name in a folder", () => {
  open([{ deploy: "a.sol:Token" }], "a.sol");
  editFile("a.sol", "contract Coin {}");
  expect(steps()).toEqual([{ deploy: "./a.sol:Token" }]);
  renameFile("a.sol", "new/b.sol");
  expect(steps()).toEqual([{ deploy: "new/b.sol:Token" }]);
});
