import type { Site } from "../report/site.ts";

export interface MapEnd {
  readonly kind: "field" | "payment" | "new" | "account" | "ledger" | "consume" | "call";
  /** Without its keys: `wallets[…]`. */
  readonly place: string;
  /** With them: `wallets[msg.sender]`. */
  readonly written: string;
}

/** Whether such an end is drawn in its contract's box. */
export function isInside(kind: MapEnd["kind"]): boolean {
  return kind === "field" || kind === "new" || kind === "consume";
}

/** One way that an asset can go. The site is that of the statement which delivers it. */
export interface MapEdge extends Site {
  readonly contract: string;
  /** The public routine that reaches it, or `on create` or `on receive`. */
  readonly routine: string;
  readonly type: string;
  readonly from: string;
  readonly to: string;
  /** The texts of the conditions on the way. */
  readonly guards: readonly string[];
  /** The same for a reader: with a private routine's arguments in place of its parameters, and each `catch`. */
  readonly conditions: readonly string[];
  readonly source: Omit<MapEnd, "place">;
  readonly destination: Omit<MapEnd, "place">;
}

export interface AssetMap {
  /** All that the file declares, with or without edges. */
  readonly contracts: readonly string[];
  readonly edges: readonly MapEdge[];
  /** Set if the program has more ways than were followed. */
  readonly note?: string;
}
