// The libraries throw for bad input where Scilla has an answer, so their calls are attempts.
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { ripemd160 } from "@noble/hashes/legacy.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { bech32 } from "@scure/base";
import { attempt } from "../../../text/attempt.ts";
import { bytesOf, toBytes } from "../bytes-of.ts";
import { Failure } from "../meter.ts";
import { as, bool, option, sized, string, type Value } from "../values.ts";
import type { Builtin, Builtins } from "./builtin.ts";

/** In steps, by the time that they take. */
const HASH_COST = 100;
const SIGNATURE_COST = 50_000;
const PREFIX = "zil";

export const bytesIn = (value: Value | undefined): Uint8Array => as("bytes", value).value;

function hash(digest: (bytes: Uint8Array) => Uint8Array): Builtin {
  return (args, meter) => {
    meter.spend(HASH_COST);
    return sized(digest(toBytes(args.map((value) => bytesOf(value, meter)).join(""))));
  };
}

export const CRYPTO_BUILTINS: Builtins = {
  sha256hash: hash(sha256),
  keccak256hash: hash(keccak_256),
  ripemd160hash: hash(ripemd160),
  schnorr_get_address: hash((key) => sha256(key).slice(-20)),
  schnorr_verify() {
    throw new Failure(
      "`schnorr_verify` cannot be evaluated here, since it uses Zilliqa's own scheme of signatures.",
    );
  },
  ecdsa_verify([key, message, signature], meter) {
    meter.spend(SIGNATURE_COST);
    if (!secp256k1.utils.isValidPublicKey(bytesIn(key)))
      throw new Failure("The public key is not a point of secp256k1.");
    return bool(
      attempt(() => secp256k1.verify(bytesIn(signature), bytesIn(message), bytesIn(key))) ?? false,
    );
  },
  ecdsa_recover_pk([message, signature, id], meter) {
    meter.spend(SIGNATURE_COST);
    const recovery = Number(as("number", id).value);
    if (recovery > 3) throw new Failure(`A recovery id is at most 3, and this is ${recovery}.`);
    const key = attempt(() =>
      secp256k1.Signature.fromBytes(bytesIn(signature))
        .addRecoveryBit(recovery)
        .recoverPublicKey(sha256(bytesIn(message)))
        .toBytes(false),
    );
    if (!key) throw new Failure("No public key can be recovered from this signature.");
    return sized(key);
  },
  bech32_to_bystr20([prefix, text], meter) {
    meter.spend(HASH_COST);
    const decoded = attempt(() => bech32.decodeToBytes(as("string", text).value));
    const isAddress =
      as("string", prefix).value === PREFIX &&
      decoded?.prefix === PREFIX &&
      decoded.bytes.length === 20;
    return option(isAddress ? sized(decoded.bytes) : undefined);
  },
  bystr20_to_bech32([prefix, address], meter) {
    meter.spend(HASH_COST);
    return option(
      as("string", prefix).value === PREFIX
        ? string(bech32.encodeFromBytes(PREFIX, bytesIn(address)))
        : undefined,
    );
  },
};
