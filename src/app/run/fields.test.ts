import { expect, test } from "vitest";
import { ACCOUNTS, type AbiEntry } from "../../chain/values/index.ts";
import { readForm, type Reading } from "./fields.ts";

const ORDER: AbiEntry = {
  type: "function",
  name: "order",
  stateMutability: "payable",
  inputs: [
    { name: "to", type: "address" },
    {
      name: "item",
      type: "tuple",
      components: [
        { name: "count", type: "uint256" },
        { name: "wrapped", type: "bool" },
      ],
    },
  ],
};

function read(typed: Record<string, string>): Reading {
  const drafts = new Map(Object.entries(typed).map(([field, text]) => [`order/${field}`, text]));
  const target = { call: "shop.order" };
  const routine = {
    id: "order",
    kind: "transaction",
    name: "order",
    entry: ORDER,
    target,
  } as const;
  return readForm(routine, "bob", drafts, ACCOUNTS);
}

test("turns the fields into a step, with exact numbers and nested records", () => {
  expect(read({ to: " carol ", "item/count": "1e18", "msg.value": "0.1 ether" })).toEqual({
    ok: true,
    step: {
      call: "shop.order",
      from: "bob",
      args: ["carol", { count: "1000000000000000000", wrapped: false }],
      value: "0.1 ether",
    },
  });
});

test("finds every field that is wrong", () => {
  const reading = read({ to: "zoe", "item/count": "1,5", "msg.value": "0.5 wei" });
  expect(reading.ok ? [] : [...reading.mistakes.keys()]).toEqual([
    "order/to",
    "order/item/count",
    "order/msg.value",
  ]);
});
