import { expect, test } from "vitest";
import { shortAmount, shortEther, shortText } from "./amounts.ts";

test.each([
  [0n, "0 ether"],
  [7n, "7 wei"],
  [25n * 10n ** 9n, "25 gwei"],
  [15n * 10n ** 17n, "1.5 ether"],
  [10n ** 18n + 1n, "≈1 ether"],
  [1234567n * 10n ** 18n, "1,234,567 ether"],
])("%i wei is %s", (wei, text) => {
  expect(shortEther(wei)).toBe(text);
});

test.each([
  [1250n, undefined, "1,250"],
  [2n * 10n ** 18n, undefined, "2e18"],
  [2n ** 256n - 1n, undefined, "≈1.157e77"],
  [1250n, 2, "12.5"],
  [10n ** 18n / 3n, 18, "≈0.3333"],
  [30n, 18, "30 units"],
])("%i with %s decimals is %s", (amount, decimals, text) => {
  expect(shortAmount(amount, decimals)).toBe(text);
});

test("addresses are cut short, but not inside a string", () => {
  const address = `0x12ab${"0".repeat(32)}cd34`;
  expect(shortText(`w[${address}]`)).toBe("w[0x12ab…cd34]");
  expect(shortText(`"${address}"`, 60)).toBe(`"${address}"`);
});
