import { lastCharacter, spanning } from "../../../text/span.ts";
import type { SourceLocation } from "../../../text/span.ts";
import type { Statement, Variable } from "../../core/program.ts";
import { withDefaultQuantity } from "../../core/type-facts.ts";
import { BOOL, STRING, UNKNOWN } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { closeScope } from "../exits.ts";
import { expectType } from "../expressions/expect.ts";
import { fieldsOf } from "../members.ts";
import { wrongType } from "../problems/mismatches.ts";
import { tryInCreate, unreachable } from "../problems/permissions.ts";
import { BRANCHES, EXITS } from "../problems/phrases.ts";
import { AFTER_ERROR, ONE } from "../state/holding.ts";
import { isConvertible } from "../types/conversion.ts";
import { resolveType } from "../types/resolve-type.ts";
import { checkFor, checkJump } from "./loop.ts";
import { checkReturn } from "./return.ts";
import type { Frame } from "./return.ts";
import { checkSimpleStatement } from "./simple.ts";

export function checkStatements(
  cx: Context,
  frame: Frame,
  statements: readonly Ast.Statement[],
): Statement[] {
  const checked: Statement[] = [];
  let hasWarned = !cx.holdings.reachable;
  for (const statement of statements) {
    const isReachable = cx.holdings.reachable;
    if (!isReachable && !hasWarned)
      cx.report(unreachable(spanning(statement.span, statements.at(-1)?.span ?? statement.span)));
    hasWarned ||= !isReachable;
    cx.checker.observer?.enters?.(cx, statement.span);
    const core = checkStatement(cx, frame, statement);
    cx.checker.observer?.leaves?.(cx, statement);
    if (isReachable) checked.push(...core);
  }
  return checked;
}

function checkStatement(cx: Context, frame: Frame, statement: Ast.Statement): Statement[] {
  switch (statement.kind) {
    case "if":
      return [checkIf(cx, frame, statement)];
    case "try":
      return [checkTry(cx, frame, statement)];
    case "for":
      return checkFor(cx, frame, statement, (inner) => checkBlock(cx, inner, statement.body));
    case "break":
    case "continue":
      return checkJump(cx, frame, statement);
    case "return":
      return checkReturn(cx, frame, statement);
    case "invalid":
      assumeAnything(cx, frame, statement);
      return [];
    case "flow":
    case "var":
    case "assign":
    case "onlyWhen":
    case "revert":
    case "emit":
    case "call":
    case "pass":
    case "pack":
    case "unpack":
      return cx.step(() => checkSimpleStatement(cx, statement));
  }
}

function checkBlock(cx: Context, frame: Frame, block: Ast.Block): Statement[] {
  return cx.scopes.nested(() => {
    const statements = checkStatements(cx, frame, block.statements);
    closeScope(cx, { span: lastCharacter(block.span), when: EXITS.block });
    return statements;
  });
}

function firstCharacters({ file, from }: SourceLocation, count: number): SourceLocation {
  return { file, from, to: from + count };
}

function checkIf(cx: Context, frame: Frame, node: Ast.StatementOf<"if">): Statement {
  const condition = cx.step(() => expectType(cx, node.condition, BOOL).core);
  const [whenTrue, first] = cx.holdings.branch(() => checkBlock(cx, frame, node.whenTrue));
  const [whenFalse, second] = cx.holdings.branch(() =>
    node.whenFalse ? checkBlock(cx, frame, node.whenFalse) : [],
  );
  const note = BRANCHES.other;
  cx.holdings.join(first, second, [
    { span: firstCharacters(node.whenTrue.span, 1), note },
    node.whenFalse
      ? { span: firstCharacters(node.whenFalse.span, 1), note }
      : { span: node.condition.span, note: BRANCHES.noElse },
  ]);
  return { kind: "if", condition, whenTrue, whenFalse, span: node.span };
}

function checkTry(cx: Context, frame: Frame, node: Ast.StatementOf<"try">): Statement {
  const keyword = firstCharacters(node.span, "try".length);
  if (cx.permissions.role === "constructor") cx.report(tryInCreate(keyword, keyword));
  cx.effects.tryAt ??= keyword;
  const [body, first] = cx.holdings.branch(() => checkBlock(cx, frame, node.body));
  const [{ reason, handler }, second] = cx.holdings.branch(() =>
    cx.scopes.nested(() => ({
      reason: node.reason && declareReason(cx, node.reason),
      handler: checkBlock(cx, frame, node.handler),
    })),
  );
  cx.holdings.join(first, second, [
    { span: keyword, note: BRANCHES.try },
    {
      span: firstCharacters(node.handler.span, 1),
      note: BRANCHES.catch,
    },
  ]);
  return { kind: "try", body, reason, handler, span: node.span };
}

function declareReason(cx: Context, parameter: Ast.Parameter): Variable {
  const { type } = resolveType(cx, parameter.type);
  if (!isConvertible(STRING, type)) cx.report(wrongType(parameter.type.span, type, STRING));
  return cx.declare(parameter.name, withDefaultQuantity(STRING), ONE);
}

/** A statement with a syntax error may have done anything to the variables that it mentions. */
function assumeAnything(cx: Context, frame: Frame, { declares, mentions }: Ast.Unreadable): void {
  frame.hasSyntaxError = true;
  const mayLeave = ["return", "revert", "break", "continue"].some((word) =>
    mentions.includes(word),
  );
  const variables = [...cx.scopes.variables(), ...fieldsOf(cx.checker, cx.namespace)];
  for (const variable of variables)
    if (mayLeave || mentions.includes(variable.name)) cx.holdings.set(variable, AFTER_ERROR);
  if (cx.payment && (mayLeave || mentions.includes("value")))
    cx.holdings.set(cx.payment.variable, AFTER_ERROR);
  for (const name of declares)
    if (!cx.scopes.lookUp(name.text)) cx.declare(name, withDefaultQuantity(UNKNOWN), AFTER_ERROR);
}
