import { expect, test } from "vitest";
import type { Step } from "../../../chain/index.ts";
import { openPreview } from "../../../chain/interpreter/preview.ts";
import type { Input } from "../../../chain/values/index.ts";
import type { Rename } from "../../../text/language-service.ts";
import { followingRename } from "./follow-rename.ts";

const files = [
  { name: "lib/door.flow", text: "enum Door { Open, Shut }" },
  {
    name: "house.flow",
    text: `import "lib/door.flow"
      contract House {
        type Note is { text : string, door : Door }
        on create(door : Door): pass
        view single(door : Door) returns Door := door
        view single(text : string, door : Door) returns string := text
        view many(doors : list (list Door)) returns nat := 0
        view notes(notes : list Note) returns nat := 0
      }`,
  },
  {
    name: "shed.flow",
    text: "contract Shed { enum Door { Open, Shut } view single(door : Door) returns Door := door }",
  },
];
const contracts = (await openPreview(files)).preview!.contracts;
const DEPLOYS = [
  { deploy: "House", as: "h", args: ["Shut"] },
  { deploy: "Shed", as: "s" },
];
const AJAR: Rename = { kind: "case", enumeration: "Door", from: "Open", to: "Ajar" };

function follow(step: Step, rename: Rename = AJAR, file = "lib/door.flow") {
  const child = {
    name: "House#1",
    address: "0x01",
    contract: "House",
    file: "house.flow",
  } as const;
  const before = { steps: [...DEPLOYS, step], files, contracts, deployments: [child] };
  return followingRename(before, file, rename)(step);
}

test.each<[string, Input[], Input[]]>([
  ["h.single", ["Open"], ["Ajar"]],
  ["h.single", [" Door.Open"], ["Door.Ajar"]],
  ["House#1.single", ["Open"], ["Ajar"]],
  ["h.single", ["Open", "Open"], ["Open", "Ajar"]],
  ["h.many", [[["Open", 0], "Shut,Shut"]], [[["Ajar", 0], "Shut,Shut"]]],
  ["h.many", ["[[Shut, Open], [$d]]"], [[["Shut", "Ajar"], "[$d]"]]],
  ["h.notes", [[{ door: "Open", text: "Open" }]], [[{ door: "Ajar", text: "Open" }]]],
  ["h.notes", [['("Open, or", Open)']], [[["Open, or", "Ajar"]]]],
])("a renamed case is followed in %s(%j)", (call, args, followed) => {
  expect(follow({ call, args })).toEqual({ call, args: followed });
});

test("and in a deployment and an expectation", () => {
  expect(follow({ deploy: "House", args: ["Open"] })).toEqual({ deploy: "House", args: ["Ajar"] });
  expect(follow({ call: "h.single", args: ["0"], expect: { returns: "Open" } })).toEqual({
    call: "h.single",
    args: ["0"],
    expect: { returns: "Ajar" },
  });
});

test.each<Step>([
  { call: "h.single", args: ["Shut"] },
  { call: "h.single", args: ["Open", "Shut"], expect: { returns: "Open" } },
  { call: "h.many", args: ["[[Open"] },
  { call: "h.gone", args: ["Open"] },
  { call: "s.single", args: ["Open"] },
])("%j stays as it is", (step) => {
  expect(follow(step)).toBe(step);
});

test("an enum in a contract is told from another of its name", () => {
  const rename: Rename = { ...AJAR, contract: "Shed" };
  const followed = ["s.single", "h.single"].map((call) =>
    follow({ call, args: ["Open"] }, rename, "shed.flow"),
  );
  expect(followed).toMatchObject([{ args: ["Ajar"] }, { args: ["Open"] }]);
});

test("a renamed enum is followed where a case is written with it", () => {
  const step = { call: "h.many", args: [[["Door.Open", "Shut"]]] };
  expect(follow(step, { kind: "enum", from: "Door", to: "Gate" })).toMatchObject({
    args: [[["Gate.Open", "Shut"]]],
  });
});
