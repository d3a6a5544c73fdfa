import { textOfFile } from "../../../text/source-file.ts";
import type { SourceLocation } from "../../../text/span.ts";
import type { Declaration, Statement, StatementOf } from "../../core/program.ts";
import { isScalar } from "../../core/type-facts.ts";
import { assign, isStored } from "../cells/cell.ts";
import { replace } from "../cells/contents.ts";
import { keepWriteIfSame } from "../cells/no-op-writes.ts";
import { fail } from "../failures.ts";
import { lowerFlow } from "../flows/flow.ts";
import { probe } from "../probes.ts";
import { WRITES, call, sol, withEffect } from "../tree/code.ts";
import type { Statements } from "../tree/statement.ts";
import { convert } from "../values/convert.ts";
import { pin } from "../values/memory-type.ts";
import { lowerIf } from "./chains.ts";
import { lowerRequirement } from "./condition.ts";
import { lowerAs, lowerExpression } from "./expression.ts";
import { lowerLoop } from "./loop.ts";
import { discard, lowerOperands } from "./operands.ts";
import { locate } from "./place.ts";
import type { Scope } from "./scope.ts";
import { lowerTry } from "./try.ts";

/** The statements of a block. Each becomes a group, which knows its source. */
export function lowerStatements(scope: Scope, statements: readonly Statement[]): void {
  let declarations: Statements = [];
  for (const [index, statement] of statements.entries()) {
    const { span } = statement;
    if (statement.kind !== "declare") {
      const body = scope.capture(() => lowerStatement(scope, statement));
      scope.add({
        kind: "group",
        span,
        comment: statement.kind === "flow" ? quote(scope, span) : undefined,
        declarations,
        body,
      });
      declarations = [];
      continue;
    }
    const declared = lowerDeclaration(scope, statement);
    const next = statements[index + 1];
    // A flow and the declaration of its `var` destination come from one node, and share its location.
    const isDestination = next?.kind === "flow" && next.span === span;
    if (isDestination) ({ declarations } = declared);
    else scope.add({ kind: "group", span, ...declared });
  }
}

/** The statements inside an expression or a flow, whose variables the rest of that goes on to use. */
export function lowerSteps(scope: Scope, statements: readonly Statement[]): void {
  for (const statement of statements) lowerStatement(scope, statement);
}

function quote(scope: Scope, { file, from, to }: SourceLocation): string {
  return textOfFile(scope.file.program.files, file)
    .slice(from, to)
    .replace(/\s*\n\s*/g, "\n    ");
}

/** The variable must outlive whatever else is declared to work out its value. */
function lowerDeclaration(
  scope: Scope,
  node: Declaration,
): { declarations: Statements; body: Statements } {
  const { variable, value } = node;
  if (!value) return { declarations: scope.capture(() => scope.declareEmpty(variable)), body: [] };
  const [steps, code] = scope.captureWith(() => lowerAs(scope, value, scope.typeOf(variable)));
  if (steps.length === 0)
    return { declarations: scope.capture(() => scope.declareVariable(variable, code)), body: [] };
  const [declarations, cell] = scope.captureWith(() => scope.declareVariable(variable));
  return {
    declarations,

    body: [...steps, ...scope.capture(() => assign(scope, cell, code))],
  };
}

function declareInside(scope: Scope, { variable, value }: Declaration): void {
  const type = scope.typeOf(variable);
  const code = value && lowerAs(scope, value, type);
  if (code?.isStable && isScalar(type) && !scope.isChanged(variable))
    scope.bind(variable, { type, code });
  else if (code) scope.declareVariable(variable, code);
  else scope.declareEmpty(variable);
}

function lowerStatement(scope: Scope, node: Statement): void {
  switch (node.kind) {
    case "flow":
      return lowerFlow(scope, node);
    case "declare":
      return declareInside(scope, node);
    case "assign":
      return lowerAssignment(scope, node);
    case "require":
      return lowerRequirement(scope, node);
    case "if":
      return lowerIf(scope, node);
    case "try":
      return lowerTry(scope, node);
    case "forEach":
    case "forRange":
      return lowerLoop(scope, node);
    case "break":
    case "continue":
      return scope.jump(node.kind);
    case "revert":
      return lowerRevert(scope, node);
    case "return":
      return lowerReturn(scope, node);
    case "emit":
      return scope.line(
        withEffect(
          sol`emit ${call(scope.unit.eventNames.get(node.event.name) ?? node.event.name, lowerOperands(scope, node.args))}`,
          WRITES,
        ),
      );
    case "evaluate":
      return discard(scope, lowerExpression(scope, node.value));
    default:
      return node satisfies never;
  }
}

function lowerAssignment(scope: Scope, { place, value }: StatementOf<"assign">): void {
  const code = lowerExpression(scope, value);
  const [lookup, { cell }] = scope.captureWith(() => locate(scope, place, "fill"));
  const settled = lookup.length > 0 ? pin(scope, "value", value.type, code) : code;
  scope.add(...lookup);
  if (isStored(cell)) keepWriteIfSame(scope, cell.code, code);
  replace(scope, cell, convert(scope, settled, value.type, cell.type));
}

function lowerRevert(scope: Scope, { message, span }: StatementOf<"revert">): void {
  if (!message) return fail(scope, { cause: "reverted" }, span);
  const code = lowerExpression(scope, message);
  const reason = scope.file.isTraced ? pin(scope, "reason", message.type, code) : code;
  probe(scope, () => ({ kind: "mark", span }));
  scope.leave(call("revert", [reason]));
}

function lowerReturn(scope: Scope, { value }: StatementOf<"return">): void {
  scope.setting.leave(scope, value && lowerAs(scope, value, scope.setting.result));
}
