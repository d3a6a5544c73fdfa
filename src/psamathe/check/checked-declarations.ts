// What checking a declaration gives. Code that uses the declaration needs no more than this.

import type { SourceLocation } from "../../text/span.ts";
import type { Constant, Routine, Signature, Variable } from "../core/program.ts";
import type { Qualified } from "../core/types.ts";
import type { BodyEffects } from "./body/effects.ts";
import type { Checked } from "./expressions/checked.ts";
import type { Holding } from "./state/holding.ts";

export interface Parameter extends Qualified {
  readonly name: string;
  readonly span?: SourceLocation;
  readonly byReference?: boolean;
}

/** All that a call needs to know to check its arguments. */
export interface Head extends Signature {
  readonly parameters: readonly Parameter[];
}

export interface CheckedRoutine {
  readonly routine: Routine;
  readonly head: Head;
  readonly effects: BodyEffects;
  /** What the body leaves in each reference that it changes. */
  readonly leaves: ReadonlyMap<Variable, Holding>;
  /** Where it first uses `msg.value`. */
  readonly paidAt?: SourceLocation;
  readonly hasSyntaxError: boolean;
}

export interface CheckedConstant {
  readonly constant: Constant;
  readonly holding: Holding;
}

export interface Lambda {
  readonly parameter: Variable;
  readonly body: Checked;
  readonly callsView: boolean;
  readonly changesSupply: boolean;
}
