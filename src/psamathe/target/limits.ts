/** Each level of calls takes some of the EVM's 1,024 stack slots. */
export const MAX_CALL_DEPTH = 48;

/** Beyond this, even solc's IR pipeline runs out of stack. */
export const MAX_PARAMETERS = 64;

/** A log has four topics, and the first names the event. */
export const MAX_INDEXED = 3;

/** solc recurses over a type, and in a browser it has stack for little more than this. */
export const MAX_TYPE_DEPTH = 50;

/** An enum is a `uint8` in the ABI. */
export const MAX_CASES = 256;

/** Each call reads the balance on every token type, twice. */
export const MAX_TOKEN_TYPES = 16;
