import { expect, test } from "vitest";
import { explanationOf } from "./explanations.ts";

test("gives a code's own section, and no other", () => {
  expect(explanationOf("syntax")).toMatch(/^The text does not follow the grammar.*```$/s);
  expect(explanationOf("syntax")).not.toContain("Nothing with this name");
  expect(explanationOf("no-such-code")).toBeUndefined();
});

test("explains all of solc's numbers under one heading", () => {
  expect(explanationOf("solc-7576")).toContain("An error or warning of solc");
});
