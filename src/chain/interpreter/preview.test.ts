import { expect, test } from "vitest";
import { ACCOUNTS, parseField } from "../values/index.ts";
import { openPreview } from "./preview.ts";

const JAR = `contract Jar {
  type Age is uint8
  view size() returns nat := 1
  view deep(n : nat) returns nat := Jar(this.address).deep(n)
  transaction poke(): pass
  view count(ages : set Age, more : list { ids : set nat }) returns nat := 0
}`;
const FILES = [
  { name: "jar.flow", text: JAR },
  { name: "jar.sol", text: "contract Jar {}\n// contract Ghost\ncontract Lid {}" },
];
const opened = async () => (await openPreview(FILES)).preview!;

test("gas is pending for just the steps that will have some", async () => {
  const { steps } = await (
    await opened()
  ).session.run([
    { deploy: "Jar" },
    { call: "Jar.size" },
    { call: "Jar.poke" },
    { call: "Jar.poke", value: "500 ether" },
    { wait: 1 },
  ]);
  expect(steps.map(({ gas, isGasPending }) => gas ?? isGasPending)).toEqual([
    true,
    undefined,
    true,
    undefined,
    undefined,
  ]);
});

test.each([
  [{ deploy: "Lid" }, 1],
  [{ deploy: "jar.sol:Jar" }, 1],
  [{ call: "Jar.deep", args: [1] }, 1],
  [{ deploy: "Ghost" }, 3],
])("with %j second, it tells %i steps of 3", async (step, count) => {
  const { steps } = await (
    await opened()
  ).session.run([{ deploy: "Jar" }, step, { call: "Jar.size" }]);
  expect(steps).toHaveLength(count);
});

test("there is none while a Psamathe file has errors", async () => {
  expect(await openPreview([{ name: "a.flow", text: "contract {" }])).not.toHaveProperty("preview");
});

test.each([
  [0, "1, 300", "Item 2: `300` does not fit in `Age`: the largest is 255."],
  [0, "7, 8, 0x7", "`7` is there twice, and `set Age` holds each element once."],
  [
    1,
    "[{ ids: [1, 1] }]",
    "Item 1: Field `ids`: `1` is there twice, and `set nat` holds each element once.",
  ],
  [1, "[{ ids: [-1] }]", "Item 1: Field `ids`: Item 1: `-1` is negative, and `nat` cannot be."],
])("a form's messages have the program's own types: %i %s", async (index, text, message) => {
  const entry = (await opened()).contracts[0]!.abi.find(({ name }) => name === "count")!;
  expect(parseField(text, entry.inputs![index]!, ACCOUNTS)).toEqual({ ok: false, message });
});
