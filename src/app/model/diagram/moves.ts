// What a step moved, in order: its flows, and between them the transfers that no flow tells of.
import type { Outcome, TransferReport } from "../../../chain/index.ts";
import type { FlowEnd, FlowReport } from "../../../psamathe/report/flow-report.ts";
import type { Site } from "../../../psamathe/report/site.ts";
import type { MoveEnd } from "./move-end.ts";
import { endsOfTransfers } from "./transfer-ends.ts";

export type MoveOutcome = "done" | "undone" | "failed";

/** One run of one flow statement with all the elements that it carried, or one transfer. */
export interface Move extends Pick<
  FlowReport,
  "type" | "isAsset" | "decimals" | "via" | "message" | "caughtBy"
> {
  readonly elements: readonly string[];
  readonly from: MoveEnd;
  readonly to: MoveEnd;
  readonly outcome: MoveOutcome;
  /** The deployment whose flow it is. */
  readonly contract?: string;
  readonly at?: Site;
}

const PAYMENT = "msg.value";

export function movesOf({ flows, transfers }: Pick<Outcome, "flows" | "transfers">): Move[] {
  const runs = runsOf(flows);
  const payees = new Set(
    runs.flatMap(({ move }) => (move.from.kind === "payment" ? (move.contract ?? []) : [])),
  );
  const isPayment = ({ isPayment, to, message }: TransferReport): boolean =>
    isPayment && (payees.has(to) || message !== undefined);
  const ends = endsOfTransfers(transfers);
  const failedFlow = runs.findLast(({ move }) => move.outcome === "failed");
  const failedTransfer = transfers.findLast(({ message }) => message !== undefined);

  const passed = transfers.flatMap((transfer, index) => {
    const { what, token, undone, message, decimals, at, afterRuns, isInFlows } = transfer;
    const [from, outside] = ends[index] ?? [];
    if (!from || !outside) return [];
    const to = isPayment(transfer) ? paymentEnd(transfer) : outside;
    if (isInFlows) {
      // The payer's own flow goes straight to the payee's `msg.value`.
      const paying =
        to === outside
          ? undefined
          : runs.findLast((each) => each.run < afterRuns && pays(each.move, transfer));
      if (paying) paying.move = { ...paying.move, to };
      return [];
    }
    // A failure is marked once, where it began.
    const hasFailed = transfer === failedTransfer && (failedFlow?.run ?? -1) < afterRuns;
    const outcome: MoveOutcome = hasFailed ? "failed" : undone ? "undone" : "done";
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
  return (passed.length > 0 ? [...runs, ...passed].toSorted((a, b) => a.run - b.run) : runs).map(
    ({ move }) => move,
  );
}

function pays({ contract, type, to }: Move, { from }: TransferReport): boolean {
  return contract === from && type === "ether" && (to.kind === "account" || to.kind === "stage");
}

function paymentEnd({ to, what }: TransferReport): MoveEnd {
  return { kind: "payment", name: PAYMENT, contract: to, before: "0 ether", after: what };
}

function runsOf(flows: readonly FlowReport[]): { readonly run: number; move: Move }[] {
  const runs: { run: number; move: Move & { readonly elements: string[] } }[] = [];
  for (const flow of flows) {
    const {
      what,
      run,
      file,
      line,
      span,
      contract,
      type,
      isAsset,
      decimals,
      via,
      message,
      caughtBy,
    } = flow;
    const last = runs.at(-1);
    if (last?.run === run && last.move.at?.file === file) {
      last.move.elements.push(what);
      continue;
    }
    const move = {
      contract,
      type,
      isAsset,
      decimals,
      via,
      message,
      caughtBy,
      elements: [what],
      from: endOf(flow.from, flow.source, contract),
      to: endOf(flow.to, flow.destination, contract),
      outcome: flow.failed ? "failed" : flow.undone ? "undone" : "done",
      at: { file, line, span },
    } satisfies Move;
    runs.push({ run, move });
  }
  return runs;
}

function endOf(name: string, end: FlowEnd, contract: string): MoveEnd {
  if (end.kind === "account") return { ...end, name, holder: name.replace(/\.balance$/, "") };
  if (end.kind === "ledger") return { ...end, name, holder: name.slice(name.indexOf("[") + 1, -1) };
  return { ...end, name, contract };
}

/** What a screen reader says. */
export function describeMove({
  elements,
  type,
  from,
  to,
  at,
  outcome,
  message = "",
  caughtBy,
}: Move): string {
  const what = elements.length > 3 ? `${elements.length} of ${type}` : elements.join(", ");
  const ending = { done: "", undone: " Undone.", failed: ` ${message}` }[outcome];
  const caught =
    caughtBy && outcome === "failed" ? ` Caught by the try on line ${caughtBy.line}.` : "";
  return `${what} from ${from.name} to ${to.name}${at ? `, line ${at.line}` : ""}.${ending}${caught}`;
}
