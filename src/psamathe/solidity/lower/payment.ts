// Ether that leaves the contract, and ether that must not come.
import type { SourceLocation } from "../../../text/span.ts";
import { ETHER } from "../../core/types.ts";
import { failIf } from "../failures.ts";
import { SELF } from "../tokens/address.ts";
import { watchingRecipient } from "../tokens/watch.ts";
import {
  allOf,
  asExternal,
  binary,
  READS,
  sol,
  stable,
  text,
  ZERO,
  type Code,
} from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { underLock } from "./lock.ts";
import { Scope } from "./scope.ts";

/**
 * Until it is deployed, a contract has no code that could refuse ether, and no place would hold it.
 * So a constructor fails unless its balance falls by exactly what it `pays`.
 */
export function refusingEther<Result>(
  scope: Scope,
  { span, pays }: { readonly span: SourceLocation; readonly pays?: Code },
  callOut: () => Result,
): Result {
  if (scope.setting.role !== "constructor") return callOut();
  const expected = balanceAfter(scope, pays);
  const result = callOut();
  const what = { type: ETHER, code: binary(OWN_BALANCE, "-", expected) };
  failIf(scope, binary(OWN_BALANCE, "!=", expected), { cause: "unexpectedEther", what }, span);
  return result;
}

export const OWN_BALANCE = text("address(this).balance", READS);

/** What the contract has once it has paid, if nothing comes back. */
export function balanceAfter(scope: Scope, pays: Code | undefined): Code {
  return pin(scope, "expected", ETHER, pays ? binary(OWN_BALANCE, "-", pays) : OWN_BALANCE);
}

/** Sends ether, and tells whether it was accepted. */
export function sendEther(scope: Scope, recipient: Code, ether: Code): Code {
  const { role } = scope.setting;
  return scope.unit.helper(`send ${role}`, [recipient, ether], () => ({
    name: "_send",
    parameters: { to: "address", amount: "uint256" },
    result: "bool",
    write: (body, { to, amount }) => {
      body.if(binary(amount, "==", ZERO), () => body.return(stable("true")));
      const accepted = body.declare("accepted", "bool");
      const pay = (): void =>
        body.line(asExternal(sol`(${accepted}, ) = ${to}.call{value: ${amount}}("")`, true));
      underLock(body, role, () => watchingRecipient(body, to, accepted, pay));
      // Until it is deployed, a contract has no code to refuse its own ether, which no field would hold.
      body.return(role === "constructor" ? allOf([accepted, binary(to, "!=", SELF)]) : accepted);
    },
  }));
}
