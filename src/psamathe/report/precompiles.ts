// The contracts that are built into the EVM, as of Osaka. They have no code, so they cannot be called
// through an interface. But a payment runs them, on empty input.

const BLAKE2 = 0x09n;
const LAST_OF_BLS12 = 0x11n;

/** BLAKE2, KZG and the BLS12-381 operations fail on empty input, and burn all the gas. The others accept it. */
export function isRefusingPrecompile(address: string): boolean {
  return BigInt(address) >= BLAKE2 && BigInt(address) <= LAST_OF_BLS12;
}

const WORD_OF_ZEROS = "00".repeat(32);

/** SHA-256 and RIPEMD-160 of nothing, two sums on BN254 of no points, and a pairing check of none. */
const ANSWERS_TO_NOTHING: ReadonlyMap<bigint, string> = new Map([
  [0x02n, "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"],
  [0x03n, "9c1185a5c5e9fc54612808977ee8f548b2258d31".padStart(64, "0")],
  [0x06n, WORD_OF_ZEROS.repeat(2)],
  [0x07n, WORD_OF_ZEROS.repeat(2)],
  [0x08n, "1".padStart(64, "0")],
]);

/** What an address without code gives for a call without data, if it accepts that. */
export function answerWithoutCode(address: string): `0x${string}` {
  return `0x${ANSWERS_TO_NOTHING.get(BigInt(address)) ?? ""}`;
}
