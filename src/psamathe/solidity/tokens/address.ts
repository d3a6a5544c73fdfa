// Where each token type's contract is.
import { ADDRESS, type TokenType } from "../../core/types.ts";
import { selectorOfText } from "../../target/selectors.ts";
import { ERC721_INTERFACE, TOKEN_FUNCTIONS } from "../../target/token-standards.ts";
import { ContractUnit, type Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { codeSize, lowerWithoutCopy } from "../lower/expression.ts";
import { Scope } from "../lower/scope.ts";
import { forbidImmutables, mayHaveImmutables } from "../state/immutables.ts";
import {
  binary,
  fingerprint,
  READS,
  sol,
  stable,
  text,
  withEffect,
  WRITES,
  ZERO,
  type Code,
} from "../tree/code.ts";

export const SELF: Code = stable("address(this)", READS);

export function tokenAddress(unit: ContractUnit, token: TokenType): Code {
  const name = unit.stateVariable(
    `token ${token.id}`,
    `_${token.name.charAt(0).toLowerCase()}${token.name.slice(1)}`,
    `address private${mayHaveImmutables(unit) ? " immutable" : ""}`,
    `The ${token.fungible ? "ERC-20" : "ERC-721"} whose tokens are held as ${token.name}.`,
  );
  return stable(name, READS);
}

export function declareTokens(unit: ContractUnit): void {
  for (const { type } of unit.contract.tokens) tokenAddress(unit, type);
}

/** At the start of the constructor. */
export function bindTokens(scope: Scope): void {
  const earlier: { type: TokenType; code: Code }[] = [];
  for (const { type, address: node } of scope.unit.contract.tokens) {
    const code = lowerWithoutCopy(scope, node);
    const address = { type: ADDRESS, code };
    failIf(
      scope,
      binary(codeSize(code), "==", ZERO),
      { cause: "tokenWithoutCode", address, type },
      node.span,
    );
    for (const other of earlier)
      failIf(
        scope,
        areSame(scope, code, other.code),
        { cause: "tokenShared", address, type, element: other.type },
        node.span,
      );
    if (type.fungible)
      failIf(scope, isErc721(scope, code), { cause: "tokenOfIds", address, type }, node.span);
    scope.line(withEffect(sol`${tokenAddress(scope.unit, type)} = ${code}`, WRITES));
    earlier.push({ type, code });
  }
}

function isErc721(outer: Body, address: Code): Code {
  return outer.unit.helper("is erc721", [address], () => ({
    name: "_isErc721",
    doc: "An ERC-721 would take a pull of 1 for its id 1, which `transfer` could never send back.",
    parameters: { token: "address" },
    result: "bool",
    write: (body, { token }) => {
      const isSo = body.declare("isSo", "bool");
      const { id, gas } = ERC721_INTERFACE;
      const signature = TOKEN_FUNCTIONS.supportsInterface;
      body.assembly(
        text(`mstore(0, ${selectorOfText(signature)}) // ${signature}`),
        text(`mstore(32, shl(224, ${id}))`),
        withEffect(sol`${isSo} := staticcall(${`${gas}`}, ${token}, 28, 36, 0, 32)`, READS),
        sol`${isSo} := and(${isSo}, and(gt(returndatasize(), 31), eq(mload(0), 1)))`,
      );
      body.return(isSo);
    },
  }));
}

/** The condition of a failure. Where solc can see that it holds, a constructor may always fail. */
export function areSame(scope: Scope, a: Code, b: Code): Code {
  if (scope.setting.role === "constructor" && fingerprint(a) === fingerprint(b))
    forbidImmutables(scope.unit);
  return binary(a, "==", b);
}
