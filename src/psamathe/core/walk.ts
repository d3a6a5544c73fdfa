import type { Destination, Flow, Selector, Source } from "./flow.ts";
import type { Expression, Place, Statement, Variable } from "./program.ts";

export interface Visitor {
  readonly statement?: (statement: Statement) => void;
  readonly expression?: (expression: Expression) => void;
  readonly place?: (place: Place, changes: boolean) => void;
  readonly declaration?: (variable: Variable) => void;
}

/** Visits every node in the order of evaluation. It does not follow calls. */
export function walkStatements(statements: readonly Statement[], visitor: Visitor): void {
  for (const statement of statements) {
    visitor.statement?.(statement);
    walkStatement(statement, visitor);
  }
}

function walkStatement(statement: Statement, visitor: Visitor): void {
  switch (statement.kind) {
    case "flow":
      return walkFlow(statement, visitor);
    case "declare":
      walkExpression(statement.value, visitor);
      return visitor.declaration?.(statement.variable);
    case "assign":
      walkExpression(statement.value, visitor);
      return walkPlace(statement.place, true, visitor);
    case "require":
      return walkExpression(statement.condition, visitor);
    case "if":
      walkExpression(statement.condition, visitor);
      walkStatements(statement.whenTrue, visitor);
      return walkStatements(statement.whenFalse, visitor);
    case "try":
      walkStatements(statement.body, visitor);
      if (statement.reason) visitor.declaration?.(statement.reason);
      return walkStatements(statement.handler, visitor);
    case "forEach":
    case "forRange":
      if (statement.kind === "forEach") walkPlace(statement.place, false, visitor);
      else walkAll([statement.from, statement.until], visitor);
      visitor.declaration?.(statement.variable);
      return walkStatements(statement.body, visitor);
    case "break":
    case "continue":
      return;
    case "revert":
      return walkExpression(statement.message, visitor);
    case "return":
    case "evaluate":
      return walkExpression(statement.value, visitor);
    case "emit":
      return walkAll(statement.args, visitor);
    default:
      return statement satisfies never;
  }
}

function walkFlow({ setup, source, selector, stages, destination }: Flow, visitor: Visitor): void {
  walkStatements(setup, visitor);
  walkSource(source, visitor);
  walkSelector(selector, visitor);
  for (const stage of stages) {
    visitor.declaration?.(stage.element);
    walkExpression(stage.body, visitor);
  }
  walkDestination(destination, visitor);
}

function walkSource(source: Source, visitor: Visitor): void {
  switch (source.kind) {
    case "place":
      return walkPlace(source.place, true, visitor);
    case "value":
      return walkExpression(source.value, visitor);
    case "ledger":
      return walkExpression(source.holder, visitor);
    case "new":
      return walkExpression(source.content, visitor);
    default:
      return source satisfies never;
  }
}

function walkSelector(selector: Selector, visitor: Visitor): void {
  switch (selector.kind) {
    case "everything":
    case "contents":
      return;
    case "value":
    case "values":
    case "position":
      return walkExpression(selector.value, visitor);
    case "filter":
      visitor.declaration?.(selector.element);
      return walkExpression(selector.condition, visitor);
    default:
      return selector satisfies never;
  }
}

function walkDestination(destination: Destination, visitor: Visitor): void {
  switch (destination.kind) {
    case "consume":
    case "stage":
      return;
    case "ledger":
      return walkExpression(destination.holder, visitor);
    case "account":
      return walkExpression(destination.address, visitor);
    case "place":
      walkPlace(destination.place, true, visitor);
      return walkExpression(destination.expected, visitor);
    default:
      return destination satisfies never;
  }
}

function walkPlace(place: Place, changes: boolean, visitor: Visitor): void {
  for (const step of place.steps) if (step.kind !== "field") walkExpression(step.key, visitor);
  visitor.place?.(place, changes);
}

function walkAll(expressions: readonly (Expression | undefined)[], visitor: Visitor): void {
  for (const expression of expressions) walkExpression(expression, visitor);
}

export function walkExpression(node: Expression | undefined, visitor: Visitor): void {
  if (!node) return;
  visitor.expression?.(node);
  switch (node.kind) {
    case "literal":
    case "empty":
    case "constant":
    case "environment":
    case "supply":
    case "tokenAddress":
      return;
    case "read":
    case "snapshot":
    case "total":
    case "entryCount":
    case "move":
      return walkPlace(node.place, node.kind === "move", visitor);
    case "convert":
    case "validate":
      return walkExpression(node.value, visitor);
    case "collection":
      return walkAll(node.items, visitor);
    case "record":
      return walkAll(node.fields, visitor);
    case "create":
      return walkExpression(node.content, visitor);
    case "not":
      return walkExpression(node.operand, visitor);
    case "and":
    case "or":
    case "equal":
    case "operation":
      return walkAll([node.left, node.right], visitor);
    case "if":
      return walkAll([node.condition, node.whenTrue, node.whenFalse], visitor);
    case "block":
      walkStatements(node.statements, visitor);
      return walkExpression(node.result, visitor);
    case "has":
      walkPlace(node.place, false, visitor);
      return walkSelector(node.selector, visitor);
    case "hasOwner":
    case "ownerOf":
      walkPlace(node.place, false, visitor);
      return walkExpression(node.value, visitor);
    case "builtin":
      return walkAll(node.args, visitor);
    case "ledgerBalance":
      return walkExpression(node.holder, visitor);
    case "ledgerHas":
      return walkAll([node.id, node.holder], visitor);
    case "deploy":
      return walkAll([...node.args, node.offer?.value], visitor);
    case "external":
      return walkAll([node.address, ...node.args, node.offer?.value], visitor);
    case "rawCall":
      return walkAll([node.address, node.data, node.offer?.value], visitor);
    case "call":
      for (const [index, arg] of node.args.entries()) {
        const parameter = node.routine.parameters[index];
        const changes = parameter !== undefined && node.routine.references.get(parameter) === true;
        if (arg.kind === "reference") walkPlace(arg.place, changes, visitor);
        else walkExpression(arg, visitor);
      }
      return;
    default:
      return node satisfies never;
  }
}
