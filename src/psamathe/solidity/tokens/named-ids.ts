// An ERC-721 needs no approval to take its own ids. So a call of it could take two and give a new one,
// which its balance would not show. Each id that the arguments name must therefore still be there.
import { NAT, type TokenType } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import type { Ends } from "../flows/ends.ts";
import { Scope } from "../lower/scope.ts";
import { allOf, binary, not, sol, stable, type Code } from "../tree/code.ts";
import { excess } from "../values/arithmetic.ts";
import { arrayBuilder, forEachItem, lengthOf } from "../values/arrays.ts";
import { pin } from "../values/memory-type.ts";
import { tokenAddress } from "./address.ts";
import { owns, type Tokens } from "./requests.ts";

/** Bytes that hold a call's arguments, after so many others. */
export type EncodedArguments = [data: Code, start: number];

/** Before the call: the contract's ids among its arguments, if it goes to the token. */
export function idsNamed(
  scope: Scope,
  type: TokenType,
  target: Code,
  args: () => EncodedArguments,
): Code {
  const token = tokenAddress(scope.unit, type);
  const named = scope.declare("named", "uint256[] memory");
  scope.if(binary(target, "==", token), () =>
    scope.assign(named, idsOwnedAmong(scope, token, args())),
  );
  return { ...named, isStable: true };
}

function idsOwnedAmong(outer: Body, address: Code, [bytes, start]: EncodedArguments): Code {
  return outer.unit.helper(`own ids ${start}`, [address, bytes], () => ({
    name: "_ownIdsIn",
    doc: "The ids of this contract that a call names. The token itself needs no approval to take them.",
    parameters: { token: "address", data: "bytes memory" },
    result: "uint256[] memory",
    write: (body, { token, data }) => {
      const skipped = stable(`${start}`);
      const length = start > 0 ? excess(body, lengthOf(data), skipped) : lengthOf(data);
      const words = pin(body, "words", NAT, binary(length, "/", stable("32")));
      const ids = arrayBuilder(body, "ids", NAT, words);
      body.for(words, (i) => {
        const offset = binary(stable("32"), "*", i);
        const id = pin(
          body,
          "id",
          NAT,
          wordAt(body, data, start > 0 ? binary(skipped, "+", offset) : offset),
        );
        body.if(owns(body, token, id), () => ids.push(id));
      });
      body.return(ids.finish());
    },
  }));
}

function wordAt(outer: Body, bytes: Code, position: Code): Code {
  return outer.unit.helper("word at", [bytes, position], () => ({
    name: "_wordAt",
    parameters: { data: "bytes memory", offset: "uint256" },
    result: "uint256",
    write: (body, { data, offset }) => {
      const word = body.declare("word", "uint256");
      body.assembly(sol`${word} := mload(add(add(${data}, 32), ${offset}))`);
      body.return(word);
    },
  }));
}

/** After the call: the offered id has left, and no other that it named. */
export function requireOnlyOneLeft(
  scope: Scope,
  what: Tokens,
  { span, ...ends }: Ends,
  named: Code,
): void {
  const token = tokenAddress(scope.unit, what.type);
  failIf(scope, owns(scope, token, what.code), { cause: "stillOwned", ...ends, what }, span);
  forEachItem(scope, named, (id) => {
    const isLost = allOf([binary(id, "!=", what.code), not(owns(scope, token, id))]);
    failIf(
      scope,
      isLost,
      { cause: "tookAnother", ...ends, what, found: { type: NAT, code: id } },
      span,
    );
  });
}
