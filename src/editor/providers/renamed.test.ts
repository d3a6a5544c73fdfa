import { expect, test } from "vitest";
import { service } from "../../psamathe/index.ts";
import { renamedBy } from "./renamed.ts";

const TEXT = `contract Jar {
  count : nat
  transaction add(n : nat): n --> count
  transaction put(): pass
  transaction put(n : nat): add(n)
}`;

test.each([
  ["Jar", { from: "Jar", to: "x" }],
  ["add(n)", { contract: "Jar", from: "add", to: "x" }],
  ["put(n", { contract: "Jar", from: "put", to: "x", parameterCount: 1 }],
  ["count", undefined],
])("knows what renaming %s is", (at, rename) => {
  const edits = service.rename(TEXT, TEXT.indexOf(at), "x");
  expect(edits.ok && renamedBy(edits.value, service.outline(TEXT))).toEqual(rename);
});
