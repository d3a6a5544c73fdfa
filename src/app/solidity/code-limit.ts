/** The largest deployed code that Ethereum accepts. The page may not import the chain's own. */
export const CODE_LIMIT = 24_576;
