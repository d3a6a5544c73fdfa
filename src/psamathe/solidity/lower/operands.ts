import type { Expression } from "../../core/program.ts";
import type { Type } from "../../core/types.ts";
import { mayAct, mayWrite } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import type { Statements } from "../tree/statement.ts";
import { pin } from "../values/memory-type.ts";
import { lowerExpression } from "./expression.ts";
import type { Scope } from "./scope.ts";

export interface Operand {
  readonly type: Type;
  readonly lower: () => Code;
  readonly name?: string;
}

export function lowerOperands(
  scope: Scope,
  expressions: readonly Expression[],
  mustPin?: (code: Code) => boolean,
  name?: string,
): Code[] {
  return inOrder(
    scope,
    expressions.map((node) => ({
      name,
      type: node.type,
      lower: () => lowerExpression(scope, node),
    })),
    mustPin,
  );
}

/**
 * Solidity promises no order of evaluation. This gives codes that may be evaluated in any order, by
 * putting into variables those for which it would matter.
 */
export function inOrder(
  scope: Scope,
  operands: readonly Operand[],
  mustPin: (code: Code) => boolean = () => false,
): Code[] {
  const lowered = operands.map((operand) => ({
    operand,
    result: scope.captureWith(operand.lower),
  }));
  const later = { acts: false, mayFail: false, reads: false };
  const settled = lowered
    .toReversed()
    .map(({ operand, result: [statements, code] }): [Statements, Code] => {
      const writes = mayWrite(code);
      const needsPin =
        mustPin(code) ||
        later.acts ||
        (code.mayFail === true && later.mayFail) ||
        (writes && later.reads);
      const [pinning, final] = scope.captureWith(() =>
        needsPin ? pin(scope, operand.name ?? "value", operand.type, code) : code,
      );
      later.acts ||=
        writes || statements.length > 0 || (pinning.length > 0 && code.mayFail === true);
      later.mayFail ||= code.mayFail === true;
      later.reads ||= !code.isStable;
      return [[...statements, ...pinning], final];
    });
  // A pinned operand runs before an earlier one that is not pinned. Neither of the two then acts.
  return settled.toReversed().map(([statements, code]) => {
    scope.add(...statements);
    return code;
  });
}

/** Evaluates code whose value is of no use, if that does anything. */
export function discard(scope: Scope, code: Code): void {
  if (mayAct(code)) scope.line(code);
}
