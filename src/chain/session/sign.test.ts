import { secp256k1 } from "@noble/curves/secp256k1.js";
import { keccak256, parseSignature, recoverAddress, toHex } from "viem";
import { expect, test } from "vitest";
import { ACCOUNTS } from "../values/addresses.ts";
import { sign } from "./sign.ts";

const DIGESTS = [
  toHex(0, { size: 32 }),
  toHex(2n ** 256n - 1n),
  ...Array.from({ length: 8 }, (_, index) => keccak256(toHex(index))),
];

test.each(ACCOUNTS)("$name signs with the key of that address", async (account) => {
  for (const hash of DIGESTS) {
    const signature = sign(account, hash);
    expect(signature).toMatch(/^0x[\da-f]{128}(1b|1c)$/);
    expect(BigInt(parseSignature(signature).s)).toBeLessThanOrEqual(secp256k1.Point.Fn.ORDER / 2n);
    expect((await recoverAddress({ hash, signature })).toLowerCase()).toBe(account.address);
    expect(sign(account, hash)).toBe(signature);
  }
});
