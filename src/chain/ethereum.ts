/** solc and EthereumJS have different defaults, so both are told. */
export const EVM_VERSION = "osaka";

/** The most gas that one transaction may use (EIP-7825). */
export const TRANSACTION_GAS_CAP = 2 ** 24;

/** The largest deployed code that Ethereum accepts (EIP-170). */
export const MAX_CODE_BYTES = 24_576;

/** The largest creation code that Ethereum accepts (EIP-3860). */
export const MAX_CREATION_CODE_BYTES = 2 * MAX_CODE_BYTES;

const LAST_EARLY_PRECOMPILE = 0x11n;
const P256_VERIFY = 0x100n;

export function isPrecompile(address: string): boolean {
  const number = BigInt(address);
  return (number > 0n && number <= LAST_EARLY_PRECOMPILE) || number === P256_VERIFY;
}
