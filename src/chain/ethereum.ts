/** solc and EthereumJS have different defaults, so both are told. */
export const EVM_VERSION = "osaka";

/** The most gas that one transaction may use (EIP-7825). */
export const TRANSACTION_GAS_CAP = 2 ** 24;

/** The largest deployed code that Ethereum accepts (EIP-170). */
export const MAX_CODE_BYTES = 24_576;

/** The largest creation code that Ethereum accepts (EIP-3860). */
export const MAX_CREATION_CODE_BYTES = 2 * MAX_CODE_BYTES;

const BLS12 = ["G1Add", "G1Msm", "G2Add", "G2Msm", "Pairing", "MapToG1", "MapToG2"];

const PRECOMPILES = new Map<bigint, string>([
  ...[
    "ecrecover",
    "sha256",
    "ripemd160",
    "identity",
    "modexp",
    "ecAdd",
    "ecMul",
    "ecPairing",
    "blake2f",
    "pointEvaluation",
    ...BLS12.map((name) => `bls12${name}`),
  ].map((name, index) => [BigInt(index + 1), name] as const),
  [0x100n, "p256Verify"],
]);

export function precompileName(address: string): string | undefined {
  return PRECOMPILES.get(BigInt(address));
}

export function isPrecompile(address: string): boolean {
  return precompileName(address) !== undefined;
}
