import type { SourceLocation } from "../../../text/span.ts";
import type { ExpressionOf } from "../../core/program.ts";
import { ADDRESS, ETHER } from "../../core/types.ts";
import { failIf } from "../failures.ts";
import { probe } from "../probes.ts";
import {
  READS,
  WRITES,
  ZERO,
  allOf,
  binary,
  call,
  mayAct,
  sol,
  stable,
  text,
  withEffect,
} from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { codeSize } from "./expression.ts";
import { underLock } from "./lock.ts";
import { lowerOperands } from "./operands.ts";
import type { Scope } from "./scope.ts";
import { validate } from "./validation.ts";

export function asExternal(code: Code, changes: boolean): Code {
  return { ...withEffect(code, changes ? WRITES : READS), mayFail: true };
}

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
  const balance = text("address(this).balance", READS);
  const expected = pin(scope, "expected", ETHER, pays ? binary(balance, "-", pays) : balance);
  const result = callOut();
  const what = { type: ETHER, code: binary(balance, "-", expected) };
  failIf(scope, binary(balance, "!=", expected), { cause: "unexpectedEther", what }, span);
  return result;
}

export function lowerExternalCall(
  scope: Scope,
  { contract, signature, address, args, type, span }: ExpressionOf<"external">,
): Code {
  const [receiver = ZERO, ...values] = lowerOperands(scope, [address, ...args], mayAct);
  const target = pin(scope, "target", ADDRESS, receiver);
  failIf(
    scope,
    binary(codeSize(target), "==", ZERO),
    { cause: "notAContract", routine: signature.name, address: { type: ADDRESS, code: target } },
    span,
  );
  probe(scope, () => ({ kind: "mark", span }));
  const request = asExternal(
    call(sol`${scope.file.contractName(contract)}(${target}).${signature.name}`, values),
    signature.role !== "view",
  );
  const callOut = (): Code =>
    underLock(scope, scope.setting.role, () => {
      if (signature.result) return pin(scope, "answer", type, request);
      scope.line(request);
      return stable("");
    });
  const result = signature.role === "view" ? callOut() : refusingEther(scope, { span }, callOut);
  if (signature.result)
    validate(scope, result, signature.result, `the result of ${signature.name}`, span);
  return result;
}

export function lowerDeployment(
  scope: Scope,
  { contract, args, span }: ExpressionOf<"deploy">,
): Code {
  const values = lowerOperands(scope, args, mayAct);
  probe(scope, () => ({ kind: "mark", span }));
  const deployment = asExternal(
    call("address", [call(`new ${scope.file.contractName(contract)}`, values)]),
    true,
  );
  return refusingEther(scope, { span }, () =>
    underLock(scope, scope.setting.role, () => pin(scope, "deployed", ADDRESS, deployment)),
  );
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
      underLock(body, role, () =>
        body.line(asExternal(sol`(${accepted}, ) = ${to}.call{value: ${amount}}("")`, true)),
      );
      // Until it is deployed, a contract has no code to refuse its own ether, which no field would hold.
      body.return(
        role === "constructor"
          ? allOf([accepted, binary(to, "!=", stable("address(this)", READS))])
          : accepted,
      );
    },
  }));
}
