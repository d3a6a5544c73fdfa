// The functions that can be called from outside.
import { Body } from "../contract-unit.ts";
import type { Routine } from "../../core/program.ts";
import { invoke, mutability } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { limitEther } from "../state/ether-limit.ts";
import { forbidImmutables, mayAlwaysFail } from "../state/immutables.ts";
import { bindTokens } from "../tokens/address.ts";
import { call, codeOf, noted, PURE, READS, text, WRITES } from "../tree/code.ts";
import type { Effect } from "../tree/code.ts";
import { effectOf } from "../tree/statement.ts";
import { awaitsEther, guard, isAwaitingEther, refuseIfLocked } from "./lock.ts";
import { DIRECT, internalFunction, lowerBody, openRoutine } from "./routine.ts";
import { validate } from "./validation.ts";

/** Where the contract also calls it, the body is a private function, without the lock and the validation of arguments. */
export function addEntry(unit: ContractUnit, routine: Routine): void {
  const lowered = openRoutine(unit, routine, DIRECT);
  const { scope, parameters, results } = lowered;
  const body = scope.capture(() => {
    if (routine.payment) limitEther(scope);
    for (const parameter of routine.parameters)
      validate(scope, scope.cellOf(parameter).code, parameter, parameter.name, parameter.span);
    if (routine.role === "constructor") bindTokens(scope);
    if (!unit.has(`called ${unit.idOf(routine)}`)) return scope.add(...lowerBody(lowered, routine));
    const request = invoke(internalFunction(unit, routine, DIRECT), parameters.map(codeOf));
    return routine.result ? scope.return(request) : scope.line(request);
  });
  const isConstructor = routine.role === "constructor";
  if (isConstructor && mayAlwaysFail(body, parameters)) forbidImmutables(unit);
  const modifiers = isConstructor || routine.isReentrant ? [] : guard(unit);
  const effect = effectOf(body);
  const attributes = [
    ...(isConstructor ? [] : ["external"]),
    ...stateMutability(routine, effect === PURE && modifiers.length > 0 ? READS : effect),
    ...modifiers,
  ];
  const head = isConstructor ? "constructor" : `function ${routine.name}`;
  unit.routines.push({
    head,
    doc: routine.doc,
    note: attributes.includes("virtual") ? WHY_VIRTUAL : undefined,
    span: routine.span,
    parameters,
    results,
    attributes,
    body,
  });
}

/** For `on receive`, and for the payments that a call with `yields ether` brings. */
export function addReceive(unit: ContractUnit): void {
  const { onReceive, name } = unit.contract;
  const isAwaited = awaitsEther(unit);
  if (!onReceive && !isAwaited) return;
  unit.file.needs.demand(`${name} receives`);
  const lowered = onReceive && openRoutine(unit, onReceive, DIRECT);
  const writer = lowered?.scope ?? new Body(unit);
  const body = writer.capture(() => {
    if (!lowered) return writer.line(call("require", [isAwaitingEther(unit)]));
    if (isAwaited) {
      writer.if(noted(isAwaitingEther(unit), "the call that is under way yields it"), () =>
        writer.leave(text("return")),
      );
      refuseIfLocked(writer);
    }
    limitEther(writer);
    writer.add(...lowerBody(lowered, onReceive));
  });
  if (!onReceive) unit.hiddenFunctions.push("receive");
  unit.routines.push({
    head: "receive",
    doc: onReceive ? onReceive.doc : "Accepts ether only during a call that says `yields ether`.",
    span: onReceive?.span,
    parameters: [],
    results: [],
    attributes: ["external", "payable", ...(isAwaited ? [] : guard(unit))],
    body,
  });
}

const WHY_VIRTUAL = "A transaction that changes nothing. Without `virtual`, solc asks for `view`.";

function stateMutability({ role, payment }: Routine, effect: Effect): string[] {
  if (payment) return ["payable"];
  if (role === "view") return mutability(effect);
  // A transaction stays one in the ABI even if it changes nothing.
  return role === "transaction" && effect !== WRITES ? ["virtual"] : [];
}
