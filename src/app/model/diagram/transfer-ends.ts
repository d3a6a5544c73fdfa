import type { TransferReport } from "../../../chain/index.ts";
import { printEther } from "../../../text/ether.ts";
import type { MoveEnd } from "./move.ts";

const NOBODY = /^0x0{40}$/;
const MOST_IDS = 12;

/** For each transfer, its two ends with what they hold around it. */
export function endsOfTransfers(transfers: readonly TransferReport[]): [MoveEnd, MoveEnd][] {
  const amounts = new Map<string, bigint>();
  const ids = new Map<string, readonly string[]>();
  return transfers.map((transfer) => {
    const { token, amount, id, balances, undone } = transfer;
    const end = (side: "from" | "to"): MoveEnd => {
      const name = transfer[side];
      const change = BigInt(amount ?? 0) * (side === "from" ? -1n : 1n);
      if (token === undefined) {
        // Paying oneself, the ether has left before it arrives.
        const had =
          BigInt(balances?.[side] ?? 0) - (side === "to" && name === transfer.from ? change : 0n);
        return {
          kind: "account",
          name,
          holder: name,
          before: printEther(had),
          after: printEther(had + change),
        };
      }
      if (NOBODY.test(name))
        return side === "from"
          ? { kind: "new", name: `mint ${token}` }
          : { kind: "consume", name: `burn ${token}` };
      const key = JSON.stringify([token, name]);
      const shared = { kind: "ledger", name, holder: name } as const;
      if (id === undefined) {
        const before = amounts.get(key) ?? 0n;
        if (!undone) amounts.set(key, before + change);
        return { ...shared, isNet: true, before: `${before}`, after: `${before + change}` };
      }
      // Of an ERC-1155, the arrow tells all that is known.
      if (amount !== undefined) return shared;
      const others = (ids.get(key) ?? []).filter((each) => each !== id);
      const [before, after] =
        side === "from" ? [[...others, id], others] : [others, [...others, id]];
      if (!undone) ids.set(key, after.slice(-MOST_IDS));
      return { ...shared, before: `[${before.join(", ")}]`, after: `[${after.join(", ")}]` };
    };
    return [end("from"), end("to")];
  });
}
