// What a step moved, in order: its flows, and between them the transfers that no flow tells of.
import type { Outcome, TransferReport } from "../../../chain/index.ts";
import type { Move, MoveEnd } from "./move.ts";
import { runsOf, type Ordered } from "./runs.ts";
import { endsOfTransfers } from "./transfer-ends.ts";

const PAYMENT = "msg.value";
/** The flows that take a payment are looked for among so many after it, and the one that pays it among so many before. */
const NEAR = 200;

export function movesOf({ flows, transfers }: Pick<Outcome, "flows" | "transfers">): Move[] {
  const runs = runsOf(flows);
  const ends = endsOfTransfers(transfers);
  const failedRun = runs.findLast(({ move }) => move.outcome === "failed")?.run ?? -1;
  const failedTransfer = transfers.findLast(({ message }) => message !== undefined);
  const paid = new Set<string>();
  const awaiting = new Map<Ordered, MoveEnd>();

  const passed = transfers.flatMap((transfer, index): Ordered[] => {
    const { what, token, undone, message, decimals, at, afterRuns, isInFlows } = transfer;
    if (token === undefined) paid.add(transfer.to);
    const [from, outside] = ends[index] ?? [];
    if (!from || !outside || (isInFlows && token !== undefined)) return [];
    const later = runs
      .slice(afterRuns, afterRuns + NEAR)
      .filter(({ move }) => move.contract === transfer.to);
    const to = transfer.isPayment ? (paymentEnd(transfer, later) ?? outside) : outside;
    if (isInFlows) {
      const earlier = runs.slice(Math.max(0, afterRuns - NEAR), afterRuns);
      const paying = earlier.findLast(
        ({ move }) => move.contract === transfer.from && leavesContract(move),
      );
      if (paying?.move.type === "ether") {
        leadOn(paying, to, awaiting);
        return [];
      }
    } else if (
      to.kind === "payment" &&
      !paid.has(transfer.from) &&
      later.some(({ move }) => move.from.kind === "payment")
    ) {
      // The box of `msg.value` names who sent it, which saves an arrow, unless the sender only passes ether on.
      for (const each of later.filter(({ move }) => move.from.kind === "payment"))
        each.move = { ...each.move, from: { ...each.move.from, payer: transfer.from } };
      return [];
    }
    // A failure is marked once, where it began.
    const hasFailed = transfer === failedTransfer && failedRun < afterRuns;
    const outcome = hasFailed ? "failed" : undone ? "undone" : "done";
    const rest = {
      type: token ?? "ether",
      isAsset: true,
      decimals,
      via: [],
      at,
      ...(hasFailed && { message }),
    };
    return [{ run: afterRuns - 0.5, move: { elements: [what], from, to, outcome, ...rest } }];
  });
  return withYields(
    passed.length > 0 ? [...runs, ...passed].toSorted((a, b) => a.run - b.run) : runs,
    awaiting,
  );
}

/** Where a payment to a Psamathe contract goes first, if its flows or its failure tell. */
function paymentEnd(
  { to, what, message }: TransferReport,
  later: readonly Ordered[],
): MoveEnd | undefined {
  const taker = later.find(({ move }) => move.from.name.includes(PAYMENT))?.move.from;
  // It may go straight into a record that is being made.
  if (taker?.kind === "new" || taker?.kind === "value") return { ...taker };
  if (taker?.kind !== "payment" && message === undefined) return undefined;
  return { kind: "payment", name: PAYMENT, contract: to, before: "0 ether", after: what };
}

function leavesContract({ to, via }: Move): boolean {
  return to.kind === "account" || to.kind === "stage" || to.kind === "payment" || via.length > 0;
}

/** Makes a flow end where its ether went. If it passed through a call, its own destination awaits what comes back. */
function leadOn(paying: Ordered, to: MoveEnd, awaiting: Map<Ordered, MoveEnd>): void {
  const { move } = paying;
  const isThrough =
    move.to.contract !== undefined && move.to.kind !== "stage" && move.to.kind !== "payment";
  if (isThrough) awaiting.set(paying, move.to);
  if (isThrough || move.to.kind === "stage" || to.holder === undefined)
    paying.move = { ...move, to };
}

/** What is paid to a contract before its next flow is what the call `yields`. */
function withYields(ordered: readonly Ordered[], awaiting: ReadonlyMap<Ordered, MoveEnd>): Move[] {
  const open = new Map<string | undefined, MoveEnd | undefined>();
  return ordered.map((each) => {
    const { move } = each;
    if (move.contract !== undefined) open.set(move.contract, awaiting.get(each));
    const to =
      move.to.holder === undefined || move.to.holder === move.contract
        ? undefined
        : open.get(move.to.holder);
    return to ? { ...move, to: { ...to } } : move;
  });
}
