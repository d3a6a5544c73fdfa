// What Ethereum and solc cannot take. The checker refuses such programs, and the backend relies on it.
export {
  MAX_CALL_DEPTH,
  MAX_CASES,
  MAX_INDEXED,
  MAX_PARAMETERS,
  MAX_TOKEN_TYPES,
  MAX_TYPE_DEPTH,
} from "./limits.ts";
export { isFutureKeyword, isReserved } from "./reserved-words.ts";
export { selectorClashes } from "./selectors.ts";
export { repeatedWideLists } from "./wide-lists.ts";
export type { RepeatedWideList } from "./wide-lists.ts";
