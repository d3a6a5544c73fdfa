import { secp256k1 } from "@noble/curves/secp256k1.js";
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import type { Hex } from "viem";
import type { NamedAddress } from "../values/addresses.ts";

/** Hardhat and Foundry publish these with their accounts, so they guard nothing on any real chain. */
export const KEYS: Readonly<Record<string, string>> = {
  alice: "ac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80",
  bob: "59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d",
  carol: "5de4111afa1a4b94908f83103eb1f1706367c2e68ca870fc3fb9a804cdab365a",
  dave: "7c852118294e51e653712a81e05800f419141751be58f605c371e15141b007a6",
  erin: "47e179ec197488593b187f80a00eb0da91f1b9d0b13f8733639f19c30a34926a",
};

/** What Ethereum adds to the recovery bit to make `v`. */
const V_OFFSET = 27;

/** `r`, `s` and `v` for the digest as it is, with a low `s`, and the same each time (RFC 6979). */
export function sign({ name }: NamedAddress, digest: string): Hex {
  const key = KEYS[name];
  if (key === undefined) throw new Error(`${name} is not an account`);
  const [recovery = 0, ...rs] = secp256k1.sign(hexToBytes(digest.slice(2)), hexToBytes(key), {
    prehash: false,
    lowS: true,
    extraEntropy: false,
    format: "recovered",
  });
  return `0x${bytesToHex(Uint8Array.of(...rs, V_OFFSET + recovery))}`;
}
