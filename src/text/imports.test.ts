import { expect, test } from "vitest";
import { importedFile, importedPaths, importPath, normalPath } from "./imports.ts";

test.each([
  ["./a//b/../c.flow", "a/c.flow"],
  ["..\\..\\a.flow", "../../a.flow"],
  ["/home/../a.flow", "/a.flow"],
])("%s is %s", (path, normal) => {
  expect(normalPath(path)).toBe(normal);
});

test.each([
  ["main.flow", "lib/a.flow", "lib/a.flow"],
  ["app/main.flow", "lib/a.flow", "../lib/a.flow"],
  ["lib/deep/main.flow", "lib/a.flow", "../a.flow"],
])("%s names %s as %s", (importer, file, path) => {
  expect(importPath(importer, file)).toBe(path);
  expect(importedFile(importer, path)).toBe(file);
});

test("imports are found outside comments and strings only", () => {
  const text = `// import "a.flow"
import /* it's here */ "b.flow"; import"c\\\\d.flow"
var s := "import \\"e.flow\\""`;
  expect(importedPaths(text)).toEqual(["b.flow", "c\\d.flow"]);
});
