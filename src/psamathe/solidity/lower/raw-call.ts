import type { ExpressionOf } from "../../core/program.ts";
import { ADDRESS, BYTES, BYTES4 } from "../../core/types.ts";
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
  sol,
  stable,
  ZERO,
  type Code,
} from "../tree/code.ts";
import { lengthOf } from "../values/arrays.ts";
import { pin } from "../values/memory-type.ts";
import { exchange, lowerRequest } from "./exchange.ts";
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
      body.if(not(succeeded), () =>
        body.assembly(sol`revert(add(${answer}, 32), mload(${answer}))`),
      );
      body.return(answer);
    },
  }));
}
