import { expect, test } from "vitest";
import { withMovedImports } from "./moved-imports.ts";

const NAMES = ["a.flow", "b.flow", "lib/c.flow"];

test.each([
  ["a.flow", 'import "b.flow" // "b.flow"', "b.flow", "x/d.flow", 'import "x/d.flow" // "b.flow"'],
  ["lib/c.flow", 'import "../b.flow"', "b.flow", "lib/b.flow", 'import "b.flow"'],
  [
    "a.flow",
    'import "b.flow"\nimport "lib/c.flow"',
    "a.flow",
    "lib/a.flow",
    'import "../b.flow"\nimport "c.flow"',
  ],
  ["a.flow", 'import "./b.flow"', "a.flow", "z.flow", 'import "./b.flow"'],
  ["a.flow", 'import "c.flow"', "a.flow", "lib/a.flow", 'import "c.flow"'],
  ["a.flow", 'import "b.flow"', "b.flow", "b.sol", 'import "b.flow"'],
])("%s with %j, when %s becomes %s, has %j", (name, text, from, to, expected) => {
  expect(withMovedImports({ name, text }, NAMES, from, to)).toBe(expected);
});
