// `only when`. A traced build also reports the values of the parts of one that fails.
import type { Expression, StatementOf } from "../../core/program.ts";
import type { Type } from "../../core/types.ts";
import { partsOfCondition } from "../../report/condition-parts.ts";
import { fail, failIf } from "../failures.ts";
import { probe } from "../probes.ts";
import { not, type Code } from "../tree/code.ts";
import { pin } from "../values/memory-type.ts";
import { lowerExpression } from "./expression.ts";
import { discard } from "./operands.ts";
import type { Scope } from "./scope.ts";

export function lowerRequirement(
  scope: Scope,
  { condition, text, span }: StatementOf<"require">,
): void {
  const failure = { cause: "precondition", text } as const;
  if (!scope.file.isTraced)
    return failIf(scope, not(lowerExpression(scope, condition)), failure, span);

  const { operands, inputs, isRepeatable } = partsOfCondition(condition);
  const report = (node: Expression, code: Code, shownAs: Type): Code => {
    const value = pin(scope, "part", node.type, code);
    const what = { type: node.type, code: value, shownAs };
    probe(scope, () => ({ kind: "part", condition: span, span: node.span, what }));
    return value;
  };
  const lowerReporting = (): Code =>
    scope.watching(
      (node, code) => {
        const shownAs = operands.get(node);
        return shownAs ? report(node, code, shownAs) : code;
      },
      () => lowerExpression(scope, condition),
    );
  if (!isRepeatable) probe(scope, () => ({ kind: "retest", condition: span }));
  // Probes are slow, so where it can be, the condition is evaluated again for them once it has failed.
  const holds = isRepeatable ? lowerExpression(scope, condition) : lowerReporting();
  scope.if(not(holds), () => {
    if (isRepeatable) discard(scope, lowerReporting());
    for (const [node, shownAs] of inputs) report(node, lowerExpression(scope, node), shownAs);
    probe(scope, () => ({ kind: "unmet", condition: span, text }));
    fail(scope, failure, span);
  });
}
