const KEYWORDS = `abstract address after alias anonymous apply as assembly auto bool break byte bytes calldata case
  catch constant constructor continue contract copyof days default define delete do else emit enum ether event external
  fallback false final fixed for function gwei hex hours if immutable implements import in indexed inline int interface
  internal is let library macro mapping match memory minutes modifier mutable new null of override partial payable
  pragma private promise public pure receive reference relocatable return returns sealed seconds sizeof static storage
  string struct super supports switch this throw true try type typedef typeof ufixed uint unchecked unicode using var
  view virtual weeks wei while years _`;

/** Legal as a record's field, but anything else with such a name shadows a built-in. */
const BUILTINS = `abi addmod assert blobhash block blockhash ecrecover erc7201 gasleft keccak256 msg mulmod now require
  revert ripemd160 selfdestruct sha256 sha3 suicide tx`;

/** Legal, but solc warns that they will become keywords. */
const FUTURE_KEYWORDS = "at error layout leave transient";

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));
const keywords = wordSet(KEYWORDS);
const builtins = wordSet(BUILTINS);
const futureKeywords = wordSet(FUTURE_KEYWORDS);

function isSizedType(name: string): boolean {
  const isWidth = (digits: string): boolean => Number(digits) % 8 === 0 && Number(digits) <= 256;
  const [, bits] = /^u?int([1-9]\d*)$/.exec(name) ?? /^u?fixed([1-9]\d*)x\d+$/.exec(name) ?? [];
  return bits === undefined ? /^bytes([1-9]|[12]\d|3[0-2])$/.test(name) : isWidth(bits);
}

/** Whether a function or event cannot have this name. */
export function isReserved(name: string): boolean {
  return (
    keywords.has(name) || builtins.has(name) || isSizedType(name) || !/^[A-Za-z_]\w*$/.test(name)
  );
}

export function isFutureKeyword(name: string): boolean {
  return futureKeywords.has(name);
}
