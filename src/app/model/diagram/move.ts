import type { FlowEnd, FlowReport } from "../../../psamathe/report/flow-report.ts";
import type { Site } from "../../../psamathe/report/site.ts";

export interface MoveEnd extends FlowEnd {
  /** As the program or the chain has it: `wallets[bob]`, `bob.balance`, `bob`. */
  readonly name: string;
  /** The deployment that it is inside. */
  readonly contract?: string;
  /** The address whose ether or tokens it is, if it lies outside every contract. */
  readonly holder?: string;
  /** For `msg.value`: the address that sent it, unless an arrow shows that. */
  readonly payer?: string;
  /** Its contents count from the step's start, since events do not tell what was there. */
  readonly isNet?: boolean;
}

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
  /** Such as `from deal.payment`, where an end stands for the whole record. */
  readonly fields?: readonly string[];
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
