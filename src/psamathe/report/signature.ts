// The form of a signature that `signer` takes: `r`, `s` and `v`.

export const SIGNATURE_BYTES = 65;

/** Half the order of secp256k1. Anyone can turn a signature into a second one, whose `s` is higher (EIP-2). */
export const HIGHEST_S = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n;
