import { expect, test } from "vitest";
import { shortCall, shortValue } from "./shorten.ts";

const NUMBERS = `[${Array.from({ length: 800 }, (_, at) => at + 1).join(", ")}]`;

test("shortens each long argument, and keeps the short ones", () => {
  expect(shortCall(`a.f(${NUMBERS}, bob, "${"x, ".repeat(90)}end")`)).toBe(
    'a.f([1, 2, 3, … 797 more], bob, "x, x, x, x, x, x, x, x, x, x, x, x, …, end")',
  );
});

test("leaves the largest number whole", () => {
  expect(shortValue(String(2n ** 256n))).toBe(String(2n ** 256n));
});

test("bounds what is not well formed, or has many arguments", () => {
  for (const call of [`f("${"[".repeat(999)})`, `f(${"1, ".repeat(999)}1)`, "x".repeat(999)])
    expect(shortCall(call).length).toBeLessThanOrEqual(220);
});
