import type { Routine, Variable } from "../../core/program.ts";
import { heldType } from "../../core/type-facts.ts";
import { NOTHING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Layout } from "../cells/layout.ts";
import { mutability } from "../contract-unit.ts";
import type { Callable, ContractUnit } from "../contract-unit.ts";
import { codeOf, joined, noted, sol, stable, text } from "../tree/code.ts";
import type { Code, Local } from "../tree/code.ts";
import { withoutDeadChecks } from "../tree/dead-checks.ts";
import { alwaysLeaves, effectOf, neverReturns } from "../tree/statement.ts";
import type { Statements } from "../tree/statement.ts";
import { emptyCode } from "../values/literals.ts";
import { localType } from "../values/memory-type.ts";
import { paymentCode } from "./expression.ts";
import { Scope } from "./scope.ts";
import { lowerStatements } from "./statement.ts";
import { usageOf } from "./usage.ts";

/** The references that point into storage, and how what they point to is kept. */
export type Pointers = ReadonlyMap<Variable, Layout>;

/** One routine can become several functions, for the ways in which it is called. */
export interface Variant {
  readonly pointers: Pointers;
  readonly takesSender: boolean;
  /** It is a transaction that calls out while the contract is being deployed. */
  readonly isInConstructor: boolean;
}

export const DIRECT: Variant = { pointers: new Map(), takesSender: false, isInConstructor: false };

export interface LoweredRoutine {
  readonly scope: Scope;
  readonly parameters: readonly Local[];
  readonly results: readonly string[];
}

export function returnedReferences(routine: Routine, pointers: Pointers): Variable[] {
  return routine.parameters.filter(
    (parameter) => routine.references.get(parameter) === true && !pointers.has(parameter),
  );
}

function resultType({ result }: Pick<Routine, "result">): Type {
  return !result ? NOTHING : result.quantity === "one" ? result.type : heldType(result.type);
}

/** A scope in which the routine's parameters are bound. */
export function openRoutine(
  unit: ContractUnit,
  routine: Routine,
  { pointers, takesSender, isInConstructor }: Variant,
): LoweredRoutine {
  const { file } = unit;
  const returned = returnedReferences(routine, pointers);
  const sender: Local = { wanted: "sender", type: "address" };
  const scope = new Scope(unit, {
    name: routine.name,
    role: isInConstructor ? "constructor" : routine.role,
    usage: usageOf(routine, file.isTraced),
    result: resultType(routine),
    sender: takesSender ? { ...codeOf(sender), isStable: true } : undefined,
    leave: (from, result) =>
      from.leave(
        returning([
          ...(result ? [result] : []),
          ...returned.map((parameter) => from.cellOf(parameter).code),
        ]),
      ),
  });
  const parameters = routine.parameters.map((parameter) => {
    const [type, layout] = [scope.typeOf(parameter), pointers.get(parameter)];
    const wanted = parameter.name === "this" ? "self" : parameter.name;
    const local: Local = {
      wanted,
      type: layout ? `${layout.solidityType} storage` : localType(file, type),
      isFromSource: true,
    };
    scope.bind(parameter, { type, code: codeOf(local), layout, isPointer: layout !== undefined });
    return local;
  });
  const results = [
    ...(routine.result ? [resultType(routine)] : []),
    ...returned.map((parameter) => scope.typeOf(parameter)),
  ];
  return {
    scope,
    parameters: takesSender ? [...parameters, sender] : parameters,
    results: results.map((type) => localType(file, type)),
  };
}

function returning(values: readonly Code[]): Code {
  const [only] = values;
  return !only
    ? text("return")
    : values.length === 1
      ? sol`return ${only}`
      : sol`return (${joined(values)})`;
}

export function lowerBody(
  { scope, results }: LoweredRoutine,
  { payment, body }: Routine,
): Statements {
  const lowered = scope.capture(() => {
    if (payment && scope.isChanged(payment)) scope.declareVariable(payment, paymentCode(scope));
    else if (payment) scope.bind(payment, { type: payment.type, code: paymentCode(scope) });
    lowerStatements(scope, body);
  });
  const statements = withoutDeadChecks(lowered);
  return results.length === 0 || alwaysLeaves(statements)
    ? statements
    : [...statements, ...scope.capture(() => scope.setting.leave(scope))];
}

/** Without a limit, a few routines that pass their references on in other orders make thousands. */
const MOST_POINTER_VARIANTS = 6;

function pointerKey({ parameters }: Routine, pointers: Pointers): string {
  return JSON.stringify(parameters.map((parameter) => pointers.get(parameter)?.shapeId));
}

/** Whether the routine may have a function for these pointers. If not, it has to work on copies. */
export function admitPointers(unit: ContractUnit, routine: Routine, pointers: Pointers): boolean {
  if (pointers.size === 0) return true;
  const admitted = unit.pointerVariants.get(routine) ?? new Set();
  unit.pointerVariants.set(routine, admitted);
  const key = pointerKey(routine, pointers);
  if (admitted.size < MOST_POINTER_VARIANTS) admitted.add(key);
  return admitted.has(key);
}

export function internalFunction(unit: ContractUnit, routine: Routine, variant: Variant): Callable {
  const id = unit.idOf(routine);
  if (!variant.isInConstructor) unit.demand(`called ${id}`);
  const { pointers, takesSender, isInConstructor } = variant;
  const key = `${pointerKey(routine, pointers)} ${takesSender} ${isInConstructor}`;
  return unit.once(`routine ${id} ${key}`, () => {
    const name = unit.names.claim(routine.isPublic ? `_${routine.name}` : routine.name);
    const lowered = openRoutine(unit, routine, variant);
    const body = withReturnPath(lowered.scope, routine, lowerBody(lowered, routine));
    const effect = effectOf(body);
    const { parameters, results } = lowered;
    const doc = routine.isPublic ? undefined : routine.doc;
    unit.routines.push({
      head: `function ${name}`,
      doc,
      span: routine.span,
      parameters,
      results,
      attributes: ["private", ...mutability(effect)],
      body,
    });
    return { name, effect, mayFail: true };
  });
}

/** solc warns of the code after a call of a function that always reverts. `if (true)` hides that from it. */
function withReturnPath(scope: Scope, routine: Routine, body: Statements): Statements {
  if (!neverReturns(body)) return body;
  return scope.capture(() => {
    const always = noted(
      stable("true"),
      "or solc would warn that what follows a call is unreachable",
    );
    scope.if(always, () => scope.add(...body));
    scope.setting.leave(scope, routine.result && emptyCode(scope, scope.setting.result));
  });
}
