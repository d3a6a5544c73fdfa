// solc refuses a contract with immutables if it finds that the constructor always fails. Such a
// contract can never be deployed, but it has to compile, so it keeps everything in storage.
import { ContractUnit } from "../contract-unit.ts";
import { PURE } from "../tree/code.ts";
import type { Code, Local } from "../tree/code.ts";
import { blocksIn, neverReturns, visitStatements } from "../tree/statement.ts";
import type { Statements } from "../tree/statement.ts";

const NEED = "no immutables";

export function mayHaveImmutables(unit: ContractUnit): boolean {
  return !unit.has(NEED);
}

export function forbidImmutables(unit: ContractUnit): void {
  unit.demand(NEED);
}

/** Whether it fails on every path, or under a condition that the optimiser might work out. */
export function mayAlwaysFail(body: Statements, parameters: readonly Local[]): boolean {
  const isInput = (code: Code): boolean =>
    code.local ? parameters.includes(code.local) : code.isStable === true && code.effect !== PURE;
  const isOpen = (code: Code): boolean =>
    isInput(code) ||
    code.mayFail === true ||
    code.parts.some((part) => typeof part !== "string" && isOpen(part));
  let mayFail = neverReturns(body);
  visitStatements(body, (statement) => {
    if (statement.kind === "if" && blocksIn(statement).some(neverReturns))
      mayFail ||= !isOpen(statement.condition);
  });
  return mayFail;
}
