import { expect, test } from "vitest";
import { printEther } from "./ether.ts";

test.each([
  [0n, "0 ether"],
  [10n ** 12n - 1n, "999999999999 wei"],
  [10n ** 12n, "0.000001 ether"],
  [10n ** 19n, "10 ether"],
  [-15n * 10n ** 17n, "-1.5 ether"],
])("%i wei is printed as %s", (wei, text) => {
  expect(printEther(wei)).toBe(text);
});
