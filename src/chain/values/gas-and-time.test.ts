import { expect, test } from "vitest";
import { parseDuration, parseGasLimit, printDuration } from "./gas-and-time.ts";

test("reads a length of time exactly", () => {
  expect(parseDuration(" 1.5 ", "hour")).toEqual({ ok: true, value: 5400 });
  expect(parseDuration("1_000", "second")).toEqual({ ok: true, value: 1000 });
  expect(printDuration(5400)).toBe("90 minutes");
  expect(printDuration(0)).toBe("0 seconds");
});

test.each([
  ["", "is missing"],
  ["-1", "is not a number of seconds"],
  ["1,5", "is not a number of seconds"],
  ["0.5", "is not a whole number of seconds"],
  ["9".repeat(20), "further than the chain's clock goes"],
])("refuses to wait `%s` seconds", (text, cause) => {
  expect(parseDuration(text, "second")).toEqual({
    ok: false,
    message: expect.stringContaining(cause),
  });
});

test("takes a gas limit up to Ethereum's cap", () => {
  expect(parseGasLimit("1e5")).toEqual({ ok: true, value: 100_000 });
  for (const text of ["0", "1 gwei", "1.5", "16_777_217"])
    expect(parseGasLimit(text).ok).toBe(false);
});
