import type { ExpressionOf, Place, Routine, Signature, Step, Variable } from "../core/program.ts";
import { heldType } from "../core/type-facts.ts";
import { sameType } from "../core/type-name.ts";
import type { Type } from "../core/types.ts";
import { convert, drop } from "./assets.ts";
import { evaluateKeys, pass } from "./expressions.ts";
import { NEVER, SCALAR, declared, within } from "./facts.ts";
import type { Facts } from "./facts.ts";
import { find } from "./places.ts";
import { prove } from "./proof.ts";
import type { State } from "./state.ts";

export function resultOf({ result }: Signature, type: Type): Facts {
  return result ? convert(declared(result), heldType(result.type), type) : SCALAR;
}

export function call(state: State, { routine, args, type }: ExpressionOf<"call">): Facts {
  const leaves = state.leavesOf(routine);
  const loans: [Variable, Place][] = [];
  prove(args.length === routine.parameters.length && !routine.payment, "a call fits its routine");
  for (const [index, parameter] of routine.parameters.entries()) {
    const arg = args[index];
    if (arg?.kind === "reference") {
      evaluateKeys(state, arg.place);
      prove(!loans.some(([, other]) => mayOverlap(arg.place, other)), "references are distinct");
      loans.push([parameter, arg.place]);
    } else if (arg) {
      const facts = pass(state, arg, parameter);
      if (routine.references.has(parameter))
        drop(
          routine.references.get(parameter) ? (leaves.get(parameter) ?? NEVER) : facts,
          heldType(parameter.type),
        );
    }
  }
  // References are looked up after all the arguments, and before the callee changes any of them.
  for (const [parameter, place] of loans) {
    const fits = within(find(state, place).facts, declared(parameter));
    const isExact = routine.references.has(parameter) && sameType(place.type, parameter.type);
    prove(fits && isExact, "a reference fits its declaration");
  }
  for (const [parameter, place] of loans)
    if (routine.references.get(parameter))
      find(state, place, "again").set(leaves.get(parameter) ?? NEVER);

  const role = state.filterLocals ? "view" : (state.routine?.role ?? "transformer");
  prove(CALLABLE[role].includes(routine.role), "a routine calls none that may do more");
  if (routine.role !== "transformer") state.proveFieldsFit();
  if (routine.role === "transaction")
    for (const field of state.writtenFields) state.set(field, declared(field));
  return resultOf(routine, type);
}

const CALLABLE: Record<Routine["role"], readonly Routine["role"][]> = {
  constructor: ["transaction", "view", "transformer"],
  transaction: ["transaction", "view", "transformer"],
  view: ["view", "transformer"],
  transformer: ["transformer"],
};

function mayOverlap(a: Place, b: Place): boolean {
  const differ = (step: Step, other?: Step): boolean => {
    if (step.kind === "field") return other?.kind === "field" && step.name !== other.name;
    const [key, otherKey] = [step.key, other?.kind === step.kind ? other.key : undefined];
    return key.kind === "literal" && otherKey?.kind === "literal" && key.value !== otherKey.value;
  };
  return a.root === b.root && !a.steps.some((step, depth) => differ(step, b.steps[depth]));
}
