import type { Hex } from "viem";
import { MOST_FLOWS_SHOWN } from "../../psamathe/report/outline.ts";
import { printEther } from "../../text/ether.ts";
import { codeAddressOf, isFrame, type Frame, type Position } from "./frame.ts";
import type { TransferReport } from "./report-types.ts";
import { tokenMovesIn, type TokenMove } from "./token-events.ts";
import type { TraceContext } from "./trace-context.ts";

export interface Transfer extends TokenMove {
  /** Absent for ether. */
  readonly token?: Hex;
  readonly undone: boolean;
  readonly afterRuns: number;
  /** The frame whose code made it, and where. A transaction's own payment has neither. */
  readonly maker?: Frame;
  readonly at?: Position;
  /** The call that the ether went with. */
  readonly carrier?: Frame;
  /** That call failed before anything else passed. */
  readonly isRefused?: boolean;
  /** For ether: what each end had gained since the transaction began. */
  readonly gained?: { readonly from: bigint; readonly to: bigint };
}

export interface Transfers {
  readonly list: readonly Transfer[];
  /** The ether that each address has gained or lost by the end. */
  readonly gains: ReadonlyMap<Hex, bigint>;
}

/** The ether and the standard tokens that passed between addresses, in order. */
export function transfersIn(root: Frame, context: TraceContext): Transfers {
  const list: Transfer[] = [];
  const gains = new Map<Hex, bigint>();
  const standing: [from: Hex, to: Hex, wei: bigint][] = [];
  let afterRuns = 0;
  const shift = (from: Hex, to: Hex, wei: bigint): void => {
    gains.set(from, (gains.get(from) ?? 0n) - wei);
    gains.set(to, (gains.get(to) ?? 0n) + wei);
  };
  const pay = (
    from: Hex,
    to: Hex,
    amount: bigint,
    rest: Pick<Transfer, "undone" | "maker" | "at" | "carrier">,
  ): void => {
    if (amount === 0n) return;
    const gained = { from: gains.get(from) ?? 0n, to: gains.get(to) ?? 0n };
    list.push({ from, to, amount, afterRuns, gained, ...rest });
    standing.push([from, to, amount]);
    shift(from, to, amount);
  };
  const visit = (frame: Frame, maker: Frame | undefined, isUndone: boolean): void => {
    const { caller, address, value, at, delegate, halt } = frame;
    const undone = isUndone || halt !== undefined;
    const earlier = standing.length;
    if (!delegate) pay(caller, address, value, { undone, maker, at, carrier: frame });
    for (const child of frame.children) {
      if (isFrame(child)) visit(child, frame, undone);
      else if (child.kind === "probe") afterRuns += Number(context.beginsFlow(child));
      else if (child.kind === "payout")
        pay(address, child.to, child.value, { undone, maker: frame, at: child.at });
      else {
        const moves = tokenMovesIn(child, context.contractAt(codeAddressOf(frame))?.abi ?? []);
        for (const move of moves)
          list.push({ ...move, token: address, undone, afterRuns, maker: frame, at: child.at });
      }
    }
    if (!halt) return;
    for (const [from, to, wei] of standing.splice(earlier)) shift(to, from, wei);
    const last = list.at(-1);
    if (last?.carrier === frame) list[list.length - 1] = { ...last, isRefused: true };
  };
  visit(root, undefined, false);
  return { list: list.slice(0, MOST_FLOWS_SHOWN), gains };
}

/** `balanceOf` tells what an address has once the transaction is over. */
export async function describeTransfers(
  { list, gains }: Transfers,
  context: TraceContext,
  balanceOf: (address: Hex) => Promise<bigint>,
): Promise<TransferReport[]> {
  const atStart = new Map<Hex, bigint>();
  for (const [address, gain] of gains) atStart.set(address, (await balanceOf(address)) - gain);
  return list.map((transfer) => {
    const { from, to, token, amount, id, undone, gained, afterRuns, maker, carrier } = transfer;
    const at = maker && context.siteAt(maker, transfer.at);
    const had = (address: Hex, gain: bigint): string => String((atStart.get(address) ?? 0n) + gain);
    return {
      what: spell(transfer, context),
      from: context.nameOf(from),
      to: context.nameOf(to),
      undone,
      ...(carrier && transfer.isRefused && { message: context.explain(carrier).message }),
      ...(token && { token: context.nameOf(token) }),
      ...(amount !== undefined && { amount: String(amount) }),
      ...(id !== undefined && { id: String(id) }),
      ...(gained && { balances: { from: had(from, gained.from), to: had(to, gained.to) } }),
      afterRuns,
      isInFlows: isInFlows(transfer, context),
      isPayment: carrier !== undefined && context.isPsamathe(to),
      ...(at && { at }),
    };
  });
}

function spell({ token, amount, id }: Transfer, context: TraceContext): string {
  if (!token) return printEther(amount ?? 0n);
  const name = context.nameOf(token);
  if (id === undefined) return `${amount} ${name}`;
  return amount === undefined ? `${name} ${id}` : `${amount} of ${name} ${id}`;
}

/** Whatever leaves a Psamathe contract does so by a flow, and so does what it pulls in. */
function isInFlows({ from, to, token, maker }: Transfer, context: TraceContext): boolean {
  if (context.isPsamathe(from)) return true;
  if (!token) return false;
  return context.isPsamathe(token) || (maker?.caller === to && context.isPsamathe(to));
}
