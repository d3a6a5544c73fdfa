import type { ExpressionOf } from "../../core/program.ts";
import { ADDRESS } from "../../core/types.ts";
import { isGranting } from "../../target/token-standards.ts";
import { failIf } from "../failures.ts";
import { probe } from "../probes.ts";
import type { EncodedArguments } from "../tokens/named-ids.ts";
import { asExternal, binary, call, sol, stable, text, ZERO, type Code } from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { exchange, lowerRequest, withValue } from "./exchange.ts";
import { codeSize } from "./expression.ts";
import { underLock } from "./lock.ts";
import { refusingEther } from "./payment.ts";
import { callWithReason } from "./raw-call.ts";
import { Scope } from "./scope.ts";
import { validate } from "./validation.ts";

export function lowerExternalCall(scope: Scope, node: ExpressionOf<"external">): Code {
  const { contract, signature, address, args, span } = node;
  const { name, role, result } = signature;
  const [[receiver = ZERO, ...values], offered] = lowerRequest(scope, [address, ...args], node);
  const target = pin(scope, "target", ADDRESS, receiver);
  const callee = { routine: name, address: { type: ADDRESS, code: target } };
  failIf(scope, binary(codeSize(target), "==", ZERO), { cause: "notAContract", ...callee }, span);
  // Solidity converts only a payable address to a contract that has `receive`.
  const handle = scope.file.needs.has(`${contract} receives`) ? call("payable", [target]) : target;
  const method = sol`${scope.file.contractName(contract)}(${handle}).${name}`;
  const request = asExternal(call(withValue(method, offered.ether), values), role !== "view");
  let answer = stable("");
  const write = (): void => {
    const made =
      role !== "view" && callsHooks(scope)
        ? callWithReason(scope, signature, callee, values, offered.ether)
        : request;
    if (made && result) answer = pin(scope, "answer", result.type, made);
    else if (made) scope.line(made);
  };
  let yielded: Code | undefined;
  if (role === "view") {
    probe(scope, () => ({ kind: "mark", span }));
    underLock(scope, scope.setting.role, write);
  } else {
    const encodedArgs = (): EncodedArguments => [call("abi.encode", values), 0];
    yielded = exchange(
      scope,
      node,
      offered,
      { target, callee, isGranting: isGranting(signature), args: encodedArgs },
      write,
    );
  }
  if (result) validate(scope, answer, result, `the result of ${name}`, span);
  return yielded ?? answer;
}

/**
 * A contract with a reentrant view is made to call hooks of strangers, who often lack them. There a
 * failure without data is worth the code that names it.
 */
function callsHooks({ unit }: Scope): boolean {
  return unit.contract.routines.some(({ isReentrant }) => isReentrant);
}

export function lowerDeployment(scope: Scope, node: ExpressionOf<"deploy">): Code {
  const { contract, args, span } = node;
  const [values, { ether }] = lowerRequest(scope, args, node);
  probe(scope, () => ({ kind: "mark", span }));
  const creation = `new ${scope.file.contractName(contract)}`;
  const deployment = asExternal(
    call("address", [call(ether ? withValue(text(creation), ether) : creation, values)]),
    true,
  );
  return refusingEther(scope, { span, pays: ether }, () =>
    underLock(scope, scope.setting.role, () => pin(scope, "deployed", ADDRESS, deployment)),
  );
}
