import { expect, test } from "vitest";
import { importableBy } from "./source-file.ts";

test("a Scilla file finds the library in its own folder first", () => {
  const files = ["old/Utils.scillib", "a.flow", "new/Utils.scillib"].map((name) => ({
    name,
    text: "",
  }));
  expect(importableBy({ name: "new/a.scilla" }, files).map(({ name }) => name)).toEqual([
    "new/Utils.scillib",
    "old/Utils.scillib",
  ]);
});
