import type { FlowEnd } from "../../../psamathe/report/flow-report.ts";

export interface MoveEnd extends FlowEnd {
  /** As the program or the chain has it: `wallets[bob]`, `bob.balance`, `bob`. */
  readonly name: string;
  /** The deployment that it is inside. */
  readonly contract?: string;
  /** The address whose ether or tokens it is, if it lies outside every contract. */
  readonly holder?: string;
  /** Its contents count from the step's start, since events do not tell what was there. */
  readonly isNet?: boolean;
}
