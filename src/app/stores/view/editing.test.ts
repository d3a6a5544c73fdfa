import { expect, test } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { replaceWorkspace, useWorkspace } from "../workspace/workspace-store.ts";
import { takeEdit } from "./editing.ts";

const steps = () => useWorkspace.getState().steps;

function open(given: Step[]) {
  const files = [
    { name: "a.flow", text: "contract Token {}" },
    { name: "old/a.sol", text: "contract Token {} contract Helper {}" },
  ] as const;
  replaceWorkspace({ name: "Test", files, openFile: "a.flow", steps: given });
}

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
  takeEdit("a.flow", "contract Token { }", {
    kind: "routine",
    contract: "Token",
    from: "pay",
    to: "give",
  });
  expect(written().slice(2)).toEqual([
    "ours.give Token#1",
    "ours.give(address,uint256) bob,1",
    "twin.pay",
    "Token#1.give bob",
  ]);
});

test("renaming one overload leaves the others", () => {
  open(CALLS);
  takeEdit("a.flow", "contract Token { }", {
    kind: "routine",
    contract: "Token",
    from: "pay",
    to: "give",
    parameterCount: 2,
  });
  expect(written().slice(2, 4)).toEqual(["ours.pay Token#1", "ours.give(address,uint256) bob,1"]);
});

test("renaming a contract changes its deployments and its children's names, and can be undone", () => {
  open(CALLS);
  takeEdit("a.flow", "contract Coin {}", { kind: "contract", from: "Token", to: "Coin" });
  expect(written()).toEqual([
    "Coin ours",
    "old/a.sol:Token twin",
    "ours.pay Coin#1",
    "ours.pay(address,uint256) bob,1",
    "twin.pay",
    "Coin#1.pay bob",
  ]);
  takeEdit("a.flow", "contract Token {}", { kind: "contract", from: "Coin", to: "Token" });
  expect(steps()).toEqual(CALLS);
});

test("a deployment that was called after its contract keeps that name", () => {
  open([{ deploy: "Token" }, { call: "Token.pay" }]);
  takeEdit("a.flow", "contract Coin {}", { kind: "contract", from: "Token", to: "Coin" });
  expect(steps()).toEqual([{ deploy: "Coin", as: "Token" }, { call: "Token.pay" }]);
});
