// A second checker, for the typed core. It trusts nothing that `check/` worked out: it follows the
// order of execution, and proves that no asset is lost or copied and that each quantity holds.

import type { SourceLocation } from "../../text/span.ts";
import type { Constant, Program, Routine, Variable } from "../core/program.ts";
import { heldType } from "../core/type-facts.ts";
import { evaluate } from "./expressions.ts";
import { SCALAR, declared, emptyOf, within } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { Unproved, at, prove } from "./proof.ts";
import { State } from "./state.ts";
import { leave, run } from "./statements.ts";

export interface Violation {
  readonly rule: string;
  readonly span: SourceLocation;
}

/** The first rule that the program may break, if any. */
export function verifyProgram({ contracts, script }: Program): Violation | undefined {
  const routines = new Map<Routine, ReadonlyMap<Variable, Facts>>();
  const constants = new Map<Constant, Facts>();

  const leavesOf = (
    routine: Routine,
    startEmpty: readonly Variable[] = [],
  ): ReadonlyMap<Variable, Facts> => {
    const known = routines.get(routine);
    if (known) return known;
    const state = new State(routine, leavesOf, factsOf);
    for (const field of startEmpty) state.set(field, emptyOf(heldType(field.type)));
    for (const parameter of routine.parameters) state.declare(parameter, declared(parameter));
    if (routine.payment) state.declare(routine.payment, SCALAR);
    at(routine.span, () => {
      run(state, routine.body);
      if (state.isReached) leave(state);
    });
    routines.set(routine, state.leaves);
    return state.leaves;
  };
  const factsOf = (constant: Constant): Facts => {
    const facts =
      constants.get(constant) ?? evaluate(new State(undefined, leavesOf, factsOf), constant.value);
    constants.set(constant, facts);
    return facts;
  };

  try {
    for (const contract of script ? [...contracts, script] : contracts) {
      const { onCreate, fields } = contract;
      if (onCreate) leavesOf(onCreate, fields);
      else for (const field of fields) at(field.span, () => proveMayStartEmpty(field));
      for (const routine of contract.routines) leavesOf(routine);
    }
    return undefined;
  } catch (cause) {
    if (cause instanceof Unproved && cause.span) return { rule: cause.message, span: cause.span };
    throw cause;
  }
}

function proveMayStartEmpty(field: Variable): void {
  prove(within(emptyOf(heldType(field.type)), declared(field)), "a field fits its declaration");
}
