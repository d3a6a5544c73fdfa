import { expect, test } from "vitest";
import { openPreview } from "../../../chain/interpreter/preview.ts";
import { ACCOUNTS, type AbiEntry } from "../../../chain/values/index.ts";
import { argumentFieldsOf, partsOf, type Drafts } from "./fields.ts";
import { fillForm } from "./fill-form.ts";
import { readForm } from "./read-form.ts";

const ITEM = [
  { name: "count", type: "uint256" },
  { name: "wrapped", type: "bool" },
];
const ORDER: AbiEntry = {
  type: "function",
  name: "order",
  stateMutability: "payable",
  inputs: [
    { name: "to", type: "address" },
    { name: "item", type: "tuple", components: ITEM },
    { name: "more", type: "tuple[]", components: ITEM },
    { name: "notes", type: "string[][]" },
  ],
};
const KEPT = ["d", "n"];
const call = "shop.order";

function read(drafts: Drafts, entry = ORDER) {
  const routine = {
    id: call,
    kind: "transaction",
    name: "order",
    title: "order",
    entry,
    target: { call },
  } as const;
  return readForm(routine, "bob", drafts, ACCOUNTS, KEPT);
}

const typed = (fields: Record<string, string>) => new Map(Object.entries(fields));

test("turns the fields into a step, with exact numbers and nested records", () => {
  const drafts = typed({
    to: " carol ",
    "item/count": "1e18",
    more: "2",
    "more/0/count": "removed",
    "more/2/count": "7",
    "more/2/wrapped": "true",
    "msg.value": "0.1 ether",
    "gas limit": "50_000",
  });
  const args = [
    "carol",
    { count: "1000000000000000000", wrapped: false },
    [{ count: "7", wrapped: true }],
    [],
  ];
  expect(read(drafts)).toEqual({
    ok: true,
    step: { call, from: "bob", args, value: "0.1 ether", gas: 50_000 },
  });
});

test("finds every field that is wrong", () => {
  const wrong = { to: "zoe", "item/count": "1,5", "msg.value": "0.5 wei", "gas limit": "0" };
  const reading = read(typed(wrong));
  expect(reading.ok ? [] : [...reading.mistakes.keys()]).toEqual(Object.keys(wrong));
});

test("a step put back into its form is read as the same step", () => {
  const item = { count: "1", wrapped: true };
  const notes = [['a", b', "", "x]\n", "“y”, z\\"], []];
  const step = {
    call,
    from: "bob",
    args: ["erin", item, [item, item], notes],
    value: "7 wei",
    gas: 90_000,
  };
  expect(read(fillForm(step, ORDER, ACCOUNTS, KEPT))).toEqual({ ok: true, step });
});

test("fills a form from records written as text, and from arguments that do not fit", () => {
  const drafts = fillForm(
    { call, args: ["zoe", "(3, true)", [{ count: "x" }]] },
    ORDER,
    ACCOUNTS,
    KEPT,
  );
  expect(Object.fromEntries(drafts)).toEqual({
    to: "zoe",
    "item/count": "3",
    "item/wrapped": "true",
    more: "0",
    "more/0/count": "x",
  });
});

const SIGNED: AbiEntry = {
  ...ORDER,
  inputs: [...(ORDER.inputs ?? []), { name: "signature", type: "bytes" }],
  outputs: [{ type: "uint256" }],
};

test.each([
  [["$d", "$d", "$d", "$d", "$d"]],
  [["bob", { count: "$n", wrapped: "$d" }, ["$d"], [["$d", "x"], "$n"], "bob signs $d"]],
])("kept results and signatures pass through a form as written: %j", (args) => {
  const step = { call, from: "bob", args, value: "$n", keep: "order" };
  expect(read(fillForm(step, SIGNED, ACCOUNTS, KEPT), SIGNED)).toEqual({ ok: true, step });
});

test.each([
  [SIGNED, "to", "$other", "To keep a result, edit its step"],
  [SIGNED, "signature", "zoe signs $d", "The signer must be"],
  [SIGNED, "keep as", "a b", "It must be a name"],
  [ORDER, "keep as", "d", "`order` returns nothing"],
])("names the mistake in a kept result or a signature: %#", (entry, id, text, message) => {
  const reading = read(typed({ to: "bob", "item/count": "1", [id]: text }), entry);
  expect(reading.ok || reading.mistakes.get(id)).toContain(message);
});

test("the record without fields has nothing to fill in", async () => {
  const text = "contract Shop { transaction order(none : { }, some : { n : uint8 }): pass }";
  const { preview } = await openPreview([{ name: "shop.flow", text }]);
  const entry = preview!.contracts[0]!.abi[0]!;
  const parts = argumentFieldsOf(entry).map((field) => partsOf(field, new Map())?.length);
  expect(parts).toEqual([0, 1]);
  expect(read(typed({ "some/n": "3" }), entry)).toMatchObject({
    step: { args: [{}, { n: "3" }] },
  });
});
