import type { Routine } from "../../core/program.ts";
import { Body } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { fail } from "../failures.ts";
import { binary, READS, stable, text, WRITES, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";

function lockName(unit: ContractUnit): string {
  return unit.stateVariable(
    "lock",
    "_callingOut",
    "uint256 private transient",
    `The lock: 1 while this contract is calling another${awaitsEther(unit) ? ", or 2 if it awaits ether from that call" : ""}.`,
  );
}

/** Whether a transaction of the contract says `yields ether`. */
export function awaitsEther(unit: ContractUnit): boolean {
  return unit.has("awaits ether");
}

export function isAwaitingEther(unit: ContractUnit): Code {
  return binary(text(lockName(unit), READS), "==", stable("2"));
}

/**
 * Only a transaction takes the lock. A view cannot, so its caller does, and a contract that is being
 * deployed has no code that could be called.
 */
export function underLock<Result>(
  body: Body,
  role: Routine["role"],
  callOut: () => Result,
  yieldsEther = false,
): Result {
  if (role !== "transaction") return callOut();
  body.unit.demand("lock");
  if (yieldsEther) body.unit.demand("awaits ether");
  const lock = lockName(body.unit);
  body.line(text(`${lock} = ${yieldsEther ? 2 : 1}`, WRITES));
  const result = callOut();
  body.line(text(`${lock} = 0`, WRITES));
  return result;
}

/** The modifier for what can be called from outside, if the contract ever calls out. */
export function guard(unit: ContractUnit): string[] {
  if (!unit.has("lock")) return [];
  const { name } = unit.once("guard", () => {
    const name = unit.names.claim("notWhileCallingOut");
    const writer = new Body(unit);
    const body = writer.capture(() => {
      refuseIfLocked(writer);
      writer.line(text("_"));
    });
    unit.modifiers.push({
      head: `modifier ${name}`,
      doc: "Refuses a reentrant call. The lock is taken around each call out, and not here.",
      parameters: [],
      results: [],
      attributes: [],
      body,
    });
    return { name, effect: READS, mayFail: true };
  });
  return [name];
}

export function refuseIfLocked(body: Body): void {
  const { unit } = body;
  body.if(binary(text(lockName(unit), READS), "!=", ZERO), () => body.line(refusal(unit)));
}

function refusal(unit: ContractUnit): Code {
  return unit.helper("refuse reentry", [], () => ({
    name: "_refuseReentry",
    doc: "A modifier is copied into each function that has it. This is there only once.",
    parameters: {},
    mayFail: true,
    write: (body) => fail(body, { cause: "reentrant" }),
  }));
}
