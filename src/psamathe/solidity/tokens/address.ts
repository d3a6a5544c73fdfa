// Where each token type's contract is.
import { ADDRESS, type TokenType } from "../../core/types.ts";
import { ContractUnit } from "../contract-unit.ts";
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
    scope.line(withEffect(sol`${tokenAddress(scope.unit, type)} = ${code}`, WRITES));
    earlier.push({ type, code });
  }
}

/** The condition of a failure. Where solc can see that it holds, a constructor may always fail. */
export function areSame(scope: Scope, a: Code, b: Code): Code {
  if (scope.setting.role === "constructor" && fingerprint(a) === fingerprint(b))
    forbidImmutables(scope.unit);
  return binary(a, "==", b);
}
