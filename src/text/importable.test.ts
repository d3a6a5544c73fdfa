import { expect, test } from "vitest";
import { importableBy } from "./importable.ts";

test("a Scilla file finds the library in its own folder first", () => {
  const files = ["old/Utils.scillib", "a.flow", "new/Utils.scillib"].map((name) => ({
    name,
    text: "",
  }));
  expect(importableBy({ name: "new/a.scilla", text: "" }, files).map(({ name }) => name)).toEqual([
    "new/Utils.scillib",
    "old/Utils.scillib",
  ]);
});

const importsOf = (texts: Record<string, string>) => {
  const files = Object.entries(texts).map(([name, text]) => ({ name, text }));
  return importableBy({ name: "a.flow", text: texts["a.flow"] ?? "" }, files);
};

test("a Psamathe file depends on what it imports, directly or not, also in a circle", () => {
  const files = importsOf({
    "a.flow": 'import "lib/b.flow" // import "d.flow"',
    "lib/b.flow": 'import "../c.flow"',
    "c.flow": 'import "a.flow"',
    "d.flow": "pass",
  });
  expect(files.map(({ name }) => name)).toEqual(["lib/b.flow", "c.flow"]);
});

test("while an import is missing, it depends on the names of the other files", () => {
  expect(importsOf({ "a.flow": 'import "c.flow"', "b.flow": "pass", "c.sol": "" })).toEqual([
    { name: "b.flow", text: "" },
  ]);
});
