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

const CALLS = [
  { deploy: "Token", as: "ours" },
  { deploy: "old/a.sol:Token", as: "twin" },
  { call: "ours.pay", args: ["Token#1"] },
  { call: "ours.pay(address,uint256)", args: ["bob", "1"] },
  { call: "twin.pay" },
  { call: "Token#1.pay", args: ["bob"] },
];
const written = () => steps().map((step) => Object.values(step).join(" ").trim());

test("renaming a routine changes the calls of that contract alone", () => {
  open(CALLS);
  editFile("a.flow", "contract Token { }", { contract: "Token", from: "pay", to: "give" });
  expect(written().slice(2)).toEqual([
    "ours.give Token#1",
    "ours.give(address,uint256) bob,1",
    "twin.pay",
    "Token#1.give bob",
  ]);
});

test("renaming one overload leaves the others", () => {
  open(CALLS);
  editFile("a.flow", "contract Token { }", {
    contract: "Token",
    from: "pay",
    to: "give",
    parameterCount: 2,
  });
  expect(written().slice(2, 4)).toEqual(["ours.pay Token#1", "ours.give(address,uint256) bob,1"]);
});

test("renaming a contract changes its deployments and its children's names, and can be undone", () => {
  open(CALLS);
  editFile("a.flow", "contract Coin {}", { from: "Token", to: "Coin" });
  expect(written()).toEqual([
    "Coin ours",
    "old/a.sol:Token twin",
    "ours.pay Coin#1",
    "ours.pay(address,uint256) bob,1",
    "twin.pay",
    "Coin#1.pay bob",
  ]);
  editFile("a.flow", "contract Token {}", { from: "Coin", to: "Token" });
  expect(steps()).toEqual(CALLS);
});

test("a deployment that was called after its contract keeps that name", () => {
  open([{ deploy: "Token" }, { call: "Token.pay" }]);
  editFile("a.flow", "contract Coin {}", { from: "Token", to: "Coin" });
  expect(steps()).toEqual([{ deploy: "Coin", as: "Token" }, { call: "Token.pay" }]);
});
