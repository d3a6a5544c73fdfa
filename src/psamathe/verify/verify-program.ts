// A second checker, for the typed core. It trusts nothing that `check/` worked out: it follows the
// order of execution, and proves that no asset is lost or copied and that each quantity holds.

import type { SourceLocation } from "../../text/span.ts";
import { MAX_INVARIANT_PARAMETERS } from "../core/program.ts";
import type { Constant, Program, Routine, Variable } from "../core/program.ts";
import { heldType } from "../core/type-facts.ts";
import { evaluate } from "./expressions.ts";
import { SCALAR, declared, emptyOf, within } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { Unproved, at, prove } from "./proof.ts";
import { State, type Surroundings } from "./state.ts";
import { leave, run } from "./statements.ts";

export interface Violation {
  readonly rule: string;
  readonly span: SourceLocation;
}

/** The first rule that the program may break, if any. */
export function verifyProgram({ contracts, script }: Program): Violation | undefined {
  // Contracts share transformers, which are verified once.
  const routines: Verified = new Map();
  try {
    for (const contract of script ? [...contracts, script] : contracts)
      verifyContract({ contract, contracts }, routines);
    return undefined;
  } catch (cause) {
    if (cause instanceof Unproved && cause.span) return { rule: cause.message, span: cause.span };
    throw cause;
  }
}

/** What each routine leaves in its references. */
type Verified = Map<Routine, ReadonlyMap<Variable, Facts>>;

function verifyContract(surroundings: Surroundings, routines: Verified): void {
  const constants = new Map<Constant, Facts>();

  const leavesOf = (
    routine: Routine,
    startEmpty: readonly Variable[] = [],
  ): ReadonlyMap<Variable, Facts> => {
    const known = routines.get(routine);
    if (known) return known;
    const state = new State(surroundings, routine, leavesOf, factsOf);
    for (const field of startEmpty) state.set(field, emptyOf(heldType(field.type)));
    for (const parameter of routine.parameters) state.declare(parameter, declared(parameter));
    if (routine.payment) state.declare(routine.payment, SCALAR);
    at(routine.span, () => {
      prove(!routine.isReentrant || routine.role === "view", "only a view is reentrant");
      run(state, routine.body);
      if (state.isReached) leave(state);
    });
    routines.set(routine, state.leaves);
    return state.leaves;
  };
  const factsOf = (constant: Constant): Facts => {
    const facts =
      constants.get(constant) ??
      evaluate(new State(surroundings, undefined, leavesOf, factsOf), constant.value);
    constants.set(constant, facts);
    return facts;
  };

  const { onCreate, onReceive, fields } = surroundings.contract;
  if (onCreate) leavesOf(onCreate, fields);
  else for (const field of fields) at(field.span, () => proveMayStartEmpty(field));
  if (onReceive) {
    at(onReceive.span, () => prove(!!onReceive.payment, "`on receive` keeps its payment"));
    leavesOf(onReceive);
  }
  for (const routine of surroundings.contract.routines) leavesOf(routine);
  for (const invariant of surroundings.contract.invariants) {
    at(invariant.span, () => proveIsCondition(invariant));
    leavesOf(invariant);
  }
}

function proveIsCondition({ role, isPublic, result, parameters }: Routine): void {
  prove(role === "view" && !isPublic, "an invariant is a private view");
  prove(result?.type.kind === "bool", "an invariant is true or false");
  prove(
    parameters.length <= MAX_INVARIANT_PARAMETERS &&
      parameters.every(({ type }) => type.kind === "address"),
    "an invariant takes only a few addresses",
  );
}

function proveMayStartEmpty(field: Variable): void {
  prove(within(emptyOf(heldType(field.type)), declared(field)), "a field fits its declaration");
}
