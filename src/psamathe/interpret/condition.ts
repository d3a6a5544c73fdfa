import type { Expression, StatementOf } from "../core/program.ts";
import type { Type } from "../core/types.ts";
import { partsOfCondition } from "../report/condition-parts.ts";
import type { Probe } from "../report/probe.ts";
import type { Typed, Value } from "../report/value.ts";
import { evaluate } from "./evaluate.ts";
import type { Frame } from "./machine.ts";
import { Revert } from "./revert.ts";

/** Runs an `only when`. If it fails, the history gets the values of its parts. */
export function requireCondition(
  frame: Frame,
  { condition, text, span }: StatementOf<"require">,
): void {
  if (frame.machine.observer) {
    if (evaluate(frame, condition)) return;
    throw new Revert({ cause: "precondition", text });
  }
  const { operands, inputs } = partsOfCondition(condition);
  const probes: Probe<Typed>[] = [];
  const note = (node: Expression, value: Value, type: Type | undefined): void => {
    if (type)
      probes.push({ kind: "part", condition: span, span: node.span, what: { type, value } });
  };
  const watch = (node: Expression, value: Value): void => note(node, value, operands.get(node));
  if (evaluate({ ...frame, watch }, condition)) return;
  for (const [node, type] of inputs) note(node, evaluate(frame, node), type);
  for (const probe of [...probes, { kind: "unmet", condition: span, text } as const])
    frame.machine.record({ kind: "probe", address: frame.self, probe });
  throw new Revert({ cause: "precondition", text });
}
