import { expect, test } from "vitest";
import { localRunner } from "../../../chain/testing/index.ts";
import { expectingSolution } from "../../../exercise/expecting-solution.ts";
import { COUNTER } from "../../../exercise/testing/counter.ts";
import { draftOf, finish, readDraft, writeDraft } from "./exercise-draft.ts";

test("reads a draft of version 1", () => {
  const stored =
    '{"version":1,"draft":{"title":"","text":"","task":"Add","hint":"","fileName":"a.flow","start":"","check":[],"uses":["try"],"files":[],"solution":"s","hiddenCheck":[{"wait":1}],"isSearchOff":true,"notes":""}}';
  expect(readDraft(stored)).toMatchObject({
    task: "Add",
    solution: "s",
    hiddenCheck: [{ wait: 1 }],
  });
  expect(readDraft(writeDraft(COUNTER))).toEqual(COUNTER);
});

test("a new draft takes as helpers what the program and the steps need, and not a twin", () => {
  const { fileName, files } = draftOf({
    name: "Shop",
    openFile: "shop.flow",
    files: [
      { name: "Shop.sol", text: "contract Shop {}" },
      { name: "shop.flow", text: 'import "lib.flow"\ncontract Shop {}' },
      { name: "lib.flow", text: "" },
      { name: "Coin.sol", text: "contract Coin {}" },
    ],
    steps: [{ deploy: "Coin" }, { deploy: "Shop" }],
  });
  expect([fileName, ...files.map(({ name }) => name)]).toEqual([
    "shop.flow",
    "lib.flow",
    "Coin.sol",
  ]);
});

test("a draft says what it lacks, and else gives a file", () => {
  expect(finish({ ...COUNTER, task: " ", check: [] })).toMatchObject({
    message: "The exercise still needs a task and a step in its check.",
  });
  expect(finish(COUNTER)).toMatchObject({ value: { fileName: "count.md", exercise: COUNTER } });
});

test("the solution tells steps what to expect, unless they say so", async () => {
  const check = [
    { deploy: "Counter", as: "c" },
    { call: "c.add", args: ["11"] },
    { call: "c.sum" },
  ];
  const completed = await expectingSolution({ ...COUNTER, check }, localRunner.build);
  expect(completed?.check).toEqual([
    check[0],
    { ...check[1], expect: { fails: true } },
    { ...check[2], expect: { returns: "0" } },
  ]);
  expect(await expectingSolution(COUNTER, localRunner.build)).toBeUndefined();
});
