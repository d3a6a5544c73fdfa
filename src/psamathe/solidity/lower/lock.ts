import type { Routine } from "../../core/program.ts";
import { Body } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { READS, WRITES, ZERO, binary, text } from "../tree/code.ts";

function lockName(unit: ContractUnit): string {
  return unit.stateVariable(
    "lock",
    "_callingOut",
    "uint256 private transient",
    "1 while this contract is calling another.",
  );
}

/**
 * Only a transaction takes the lock. A view cannot, so its caller does, and a contract that is being
 * deployed has no code that could be called.
 */
export function underLock<Result>(
  body: Body,
  role: Routine["role"],
  callOut: () => Result,
): Result {
  if (role !== "transaction") return callOut();
  body.unit.demand("lock");
  const lock = lockName(body.unit);
  body.line(text(`${lock} = 1`, WRITES));
  const result = callOut();
  body.line(text(`${lock} = 0`, WRITES));
  return result;
}

/** The modifier for what can be called from outside, if the contract ever calls out. */
export function guard(unit: ContractUnit): string[] {
  if (!unit.has("lock")) return [];
  const { name } = unit.once("guard", () => {
    const name = unit.names.claim("nonReentrant");
    const writer = new Body(unit);
    const body = writer.capture(() => {
      failIf(writer, binary(text(lockName(unit), READS), "!=", ZERO), { cause: "reentrant" });
      writer.line(text("_"));
    });
    unit.helpers.push({
      head: `modifier ${name}`,
      parameters: [],
      results: [],
      attributes: [],
      body,
    });
    return { name, effect: READS, mayFail: true };
  });
  return [name];
}
