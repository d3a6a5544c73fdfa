const WEI_PER_ETHER = 10n ** 18n;
/** Below this many wei, a count of wei is easier to read than a fraction of an ether. */
const SMALLEST_IN_ETHER = 10n ** 12n;

/** `1.5 ether` or `7 wei`. */
export function printEther(wei: bigint): string {
  if (wei > 0n && wei < SMALLEST_IN_ETHER) return `${wei} wei`;
  const [sign, size] = wei < 0n ? ["-", -wei] : ["", wei];
  const fraction = (size % WEI_PER_ETHER).toString().padStart(18, "0").replace(/0+$/, "");
  return `${sign}${size / WEI_PER_ETHER}${fraction && `.${fraction}`} ether`;
}
