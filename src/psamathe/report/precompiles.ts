// The contracts that are built into the EVM, as of Osaka. They have no code, so they cannot be called
// through an interface. But a payment runs them, on empty input.

const BLAKE2 = 0x09n;
const LAST_OF_BLS12 = 0x11n;

/** BLAKE2, KZG and the BLS12-381 operations fail on empty input, and burn all the gas. The others accept it. */
export function isRefusingPrecompile(address: string): boolean {
  return BigInt(address) >= BLAKE2 && BigInt(address) <= LAST_OF_BLS12;
}
