import type { Variable } from "../../core/program.ts";
import type { Parameter } from "../checked-declarations.ts";
import type { Path } from "../places/path.ts";

/** A place that is passed by reference. */
export interface Loan {
  readonly path: Path;
  readonly parameter: Parameter;
  readonly changes: boolean;
  readonly inStage: boolean;
}

/** What the current statement has used so far. */
export class StatementUses {
  /** These two serve the rules about overlapping references. */
  readonly moves: Path[] = [];
  readonly loans: Loan[] = [];
  /** If the statement has an error, nothing more is assumed of these. */
  readonly mentioned: Variable[] = [];

  /** Runs `check`, and forgets its moves and loans. */
  discarding<Result>(check: () => Result): Result {
    const [moves, loans] = [this.moves.length, this.loans.length];
    const result = check();
    this.moves.length = moves;
    this.loans.length = loans;
    return result;
  }
}
