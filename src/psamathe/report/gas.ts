// What both engines must know of gas to agree on which failures `try` catches.

/** A call keeps back this share of its caller's gas (EIP-150). */
export const GAS_KEPT_BY_CALLER = 1 / 64;

/**
 * A block that fails with less than 1/8 of its gas has run out. That is more than eight levels of
 * calls keep back: the block's own, and seven inside it.
 */
export const OUT_OF_GAS_DIVISOR = 8;

/** A failure that says that an inner block ran out of gas is believed if less than 1/2 is left. */
export const INNER_OUT_OF_GAS_DIVISOR = 2;

/** No transaction has the gas for more rounds of loops, so the interpreter ends one there. */
export const MOST_ROUNDS = 1_000_000;
