// Invariants, which only the traced build has.
import type { Routine } from "../../core/program.ts";
import { Body, invoke } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { codeOf, not, sol, stable } from "../tree/code.ts";
import type { Code, Local } from "../tree/code.ts";
import { DIRECT, internalFunction } from "./routine.ts";
import { storeWatchedTotals } from "./watched-totals.ts";

/** Gives each invariant a function, as `EmittedContract.invariants` describes. */
export function addInvariants(unit: ContractUnit): void {
  if (!unit.file.isTraced) return;
  for (const invariant of unit.contract.invariants) addInvariant(unit, invariant);
}

function addInvariant(unit: ContractUnit, invariant: Routine): void {
  const condition = internalFunction(unit, invariant, DIRECT);
  const candidates = invariant.parameters.map((): Local => ({
    wanted: "candidates",
    type: "address[] memory",
  }));
  const totals: Local = { wanted: "totals", type: "uint256[] memory" };
  const writer = new Body(unit);
  const testEach = (chosen: readonly Code[]): void => {
    const next = candidates[chosen.length];
    if (!next)
      return writer.if(not(invoke(condition, chosen)), () => writer.return(stable("false")));
    writer.for(sol`${codeOf(next)}.length`, (index) =>
      testEach([...chosen, sol`${codeOf(next)}[${index}]`]),
    );
  };
  const body = writer.capture(() => {
    storeWatchedTotals(writer, codeOf(totals));
    testEach([]);
    writer.return(stable("true"));
  });
  const name = unit.names.claim(`_invariant_${invariant.name}`);
  unit.invariants.push(name);
  unit.helpers.push({
    head: `function ${name}`,
    parameters: [...candidates, totals],
    results: ["bool"],
    attributes: ["external"],
    body,
  });
}
