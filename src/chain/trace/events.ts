import type { Hex } from "viem";

/**
 * What the traced chain did, in order. Each call frame has an `enter` and an `exit`; a call to the
 * probe address is one `probe`, with its caller's address. Addresses are in lower case.
 */
export type TraceEvent =
  | { readonly kind: "enter" }
  | { readonly kind: "probe"; readonly address: string; readonly data: Hex }
  | {
      readonly kind: "exit";
      readonly reverted: boolean;
      readonly address: string;
      readonly data: Hex;
    };
