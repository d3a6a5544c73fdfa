import { expect, test } from "vitest";
import { service } from "../../psamathe/index.ts";
import { renamedBy } from "./renamed.ts";

const TEXT = `enum Size { Small, Large }
type Age is uint8
contract Jar {
  enum Lid { On, Off }
  count : nat
  transaction add(n : nat): n --> count
  transaction put(): pass
  transaction put(n : nat): add(n)
}`;

test.each([
  ["Jar", { kind: "contract", from: "Jar", to: "x" }],
  ["add(n)", { kind: "routine", contract: "Jar", from: "add", to: "x" }],
  ["put(n", { kind: "routine", contract: "Jar", from: "put", to: "x", parameterCount: 1 }],
  ["Size", { kind: "enum", from: "Size", to: "x" }],
  ["Large", { kind: "case", enumeration: "Size", from: "Large", to: "x" }],
  ["Off", { kind: "case", contract: "Jar", enumeration: "Lid", from: "Off", to: "x" }],
  ["Age", undefined],
  ["count", undefined],
])("knows what renaming %s is", (at, rename) => {
  const edits = service.rename(TEXT, TEXT.indexOf(at), "x");
  expect(edits.ok && renamedBy(edits.value, service.outline(TEXT))).toEqual(rename);
});
