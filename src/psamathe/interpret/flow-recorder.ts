import type { Flow } from "../core/flow.ts";
import { collectionOf, shapeOf } from "../core/type-facts.ts";
import { ADDRESS, NAT, type TokenType } from "../core/types.ts";
import type { Type } from "../core/types.ts";
import { tokenOf } from "../report/coins.ts";
import {
  MOST_ELEMENTS_SHOWN,
  MOST_FLOWS_SHOWN,
  askedFor,
  destinationToPreview,
  outline,
} from "../report/outline.ts";
import type { Probe } from "../report/probe.ts";
import { typeAsNamed } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import { evaluate } from "./evaluate.ts";
import type { Frame } from "./machine.ts";
import { resolve } from "./places.ts";
import type { Flowing } from "./put.ts";
import type { Ends } from "./take.ts";
import { addressOf, peekBalance } from "./tokens.ts";
import { items } from "./values.ts";

/** Writes one flow into the machine's history. It has no part in what the flow does. */
export class FlowRecorder {
  private readonly isRecorded: boolean;

  constructor(
    private readonly frame: Frame,
    flow: Flow,
    ends: Ends,
  ) {
    // One more than is shown tells the log that there were more.
    this.isRecorded =
      !flow.isImplicit && !frame.machine.observer && frame.machine.flows++ <= MOST_FLOWS_SHOWN;
    if (!this.isRecorded) return;
    const asked = askedFor(flow);
    const outlined = outline(flow);
    const token = tokenOf(frame.code.contract, outlined.element);
    this.record({
      kind: "begin",
      ...outlined,
      address: token && {
        type: ADDRESS,
        value: token === "own" ? frame.self : addressOf(frame, token),
      },
      ...ends,
      what: asked && { type: typeAsNamed(asked.element), value: evaluate(frame, asked.value) },
    });
    const early = destinationToPreview(flow);
    // What is known of the destination holds only once the source has been taken.
    if (early)
      this.contents(
        "destination",
        "before",
        early.type,
        resolve(frame, { ...early, known: [] }).get(),
      );
  }

  contents(
    end: "source" | "destination",
    moment: "before" | "after",
    type: Type,
    value: Value,
  ): void {
    if (!this.isRecorded) return;
    const size = shapeOf(type) === "collection" ? items(value).length : 0;
    if (size > MOST_ELEMENTS_SHOWN)
      this.record({ kind: "size", end, moment, what: { type: NAT, value: BigInt(size) } });
    else this.record({ kind: "contents", end, moment, what: { type, value } });
  }

  /** What the token says that `holder` has, if it answers. */
  ledger(
    end: "source" | "destination",
    moment: "before" | "after",
    token: TokenType,
    holder: string,
  ): void {
    const value = this.isRecorded ? peekBalance(this.frame, token, holder) : undefined;
    if (value !== undefined)
      this.record({
        kind: token.fungible ? "contents" : "size",
        end,
        moment,
        what: { type: NAT, value },
      });
  }

  taken({ element, values }: Flowing): void {
    if (!this.isRecorded) return;
    this.record({ kind: "many", what: { type: collectionOf("list", element), value: values } });
  }

  end(): void {
    this.record({ kind: "end" });
  }

  private record(probe: Probe<Typed>): void {
    if (this.isRecorded)
      this.frame.machine.record({ kind: "probe", address: this.frame.self, probe });
  }
}
