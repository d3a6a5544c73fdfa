import { printEther } from "../../../text/ether.ts";

/** Like `printEther`, cut to three decimals. An ellipsis shows that it is not exact. */
export function shortEther(wei: bigint): string {
  return printEther(wei).replace(/(\.\d{3})\d+/, "$1…");
}
