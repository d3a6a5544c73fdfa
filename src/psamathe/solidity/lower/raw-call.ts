import type { ExpressionOf, Signature } from "../../core/program.ts";
import { ADDRESS, BYTES, BYTES4 } from "../../core/types.ts";
import type { Callee } from "../../report/failure.ts";
import { selectorOf } from "../../target/selectors.ts";
import type { Reported } from "../arguments.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { areSame, SELF } from "../tokens/address.ts";
import type { EncodedArguments } from "../tokens/named-ids.ts";
import { grantsAllowance } from "../tokens/watch.ts";
import {
  allOf,
  asExternal,
  binary,
  call,
  not,
  noted,
  operand,
  sol,
  stable,
  text,
  ZERO,
  type Code,
} from "../tree/code.ts";
import { lengthOf } from "../values/arrays.ts";
import { memoryType, pin } from "../values/memory-type.ts";
import { exchange, lowerRequest, withValue } from "./exchange.ts";
import { codeSize } from "./expression.ts";
import { Scope } from "./scope.ts";

export function lowerRawCall(scope: Scope, node: ExpressionOf<"rawCall">): Code {
  const { span } = node;
  const [[receiver = ZERO, given = ZERO], offered] = lowerRequest(
    scope,
    [node.address, node.data],
    node,
  );
  const target = pin(scope, "target", ADDRESS, receiver);
  // A literal has no members.
  const data = pin(scope, "data", BYTES, given.local ? given : { ...given, isStable: false });
  const selector = { type: BYTES4, code: call("bytes4", [data]) };
  const callee = { selector, address: { type: ADDRESS, code: target } };
  failIf(scope, areSame(scope, target, SELF), { cause: "callsItself" }, span);
  const lacksCode = allOf([
    binary(lengthOf(data), "!=", ZERO),
    binary(codeSize(target), "==", ZERO),
  ]);
  failIf(scope, lacksCode, { cause: "notAContract", ...callee }, span);
  let answer = stable("");
  const write = (): void => {
    answer = pin(scope, "answer", BYTES, rawCall(scope, [target, offered.ether ?? ZERO, data]));
  };
  const request = {
    target,
    callee,
    isGranting: (): Code => grantsAllowance(scope, selector.code),
    args: (): EncodedArguments => [data, 4],
  };
  return exchange(scope, node, offered, request, write) ?? answer;
}

function rawCall(outer: Body, args: readonly Code[]): Code {
  return outer.unit.helper("raw call", args, () => ({
    name: "_call",
    doc: "If the callee fails, this fails with the same data.",
    parameters: { to: "address", value: "uint256", data: "bytes memory" },
    result: "bytes memory",
    mayFail: true,
    write: (body, { to, value, data }) => {
      const [succeeded, answer] = [
        body.declare("succeeded", "bool"),
        body.declare("answer", "bytes memory"),
      ];
      body.line(
        asExternal(sol`(${succeeded}, ${answer}) = ${to}.call{value: ${value}}(${data})`, true),
      );
      body.if(not(succeeded), () => passOn(body, answer));
      body.return(answer);
    },
  }));
}

/** Fails with the data that a callee has failed with. */
function passOn(outer: Body, failure: Code): void {
  outer.line(
    outer.unit.helper("pass on", [failure], () => ({
      name: "_failWith",
      parameters: { data: "bytes memory" },
      mayFail: true,
      write: (body, { data }) => body.assembly(sol`revert(add(${data}, 32), mload(${data}))`),
    })),
  );
}

/**
 * A written call, made so that it never fails without data, as it would if the callee lacked the
 * function. Gives the result, if the signature has one.
 */
export function callWithReason(
  scope: Scope,
  signature: Signature,
  callee: Callee<Reported>,
  args: readonly Code[],
  ether: Code | undefined,
): Code | undefined {
  const { result } = signature;
  const [succeeded, reply] = [
    scope.declare("succeeded", "bool"),
    scope.declare("reply", "bytes memory"),
  ];
  const data = call("abi.encodeWithSelector", [
    noted(stable(selectorOf(signature)), signature.name),
    ...args,
  ]);
  const request = call(withValue(sol`${operand(callee.address.code)}.call`, ether), [data]);
  scope.line(asExternal(sol`(${succeeded}, ${reply}) = ${request}`, true));
  const isSilent = binary(lengthOf(reply), "==", ZERO);
  failIf(scope, result ? isSilent : allOf([not(succeeded), isSilent]), {
    cause: "noAnswer",
    ...callee,
  });
  scope.if(not(succeeded), () => passOn(scope, reply));
  return (
    result && {
      ...call("abi.decode", [reply, text(`(${memoryType(scope.file, result.type)})`)]),
      mayFail: true,
    }
  );
}
