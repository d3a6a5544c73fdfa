// The parts of a condition whose values are shown when an `only when` fails, whichever engine runs it.
import type { Expression, ExpressionOf } from "../core/program.ts";
import { holdsCollection, isAsset, isScalar, underlying } from "../core/type-facts.ts";
import { ETHER, type Type } from "../core/types.ts";
import { walkExpression } from "../core/walk.ts";

/** Each part, with the type to spell its value as. */
export type Parts = ReadonlyMap<Expression, Type>;

export interface ConditionParts {
  /** Reported as they are evaluated, so not those that `and` or `or` passes over. */
  readonly operands: Parts;
  /** What the operands are asked of, as a key or an argument. Nothing can change these, so they are read afterwards. */
  readonly inputs: Parts;
  /** Evaluating the condition again has no effect, and gives the same. */
  readonly isRepeatable: boolean;
}

/** More would be no help to a reader. */
const MOST_PARTS = 12;

const found = new WeakMap<Expression, ConditionParts>();

export function partsOfCondition(condition: Expression): ConditionParts {
  const parts = found.get(condition) ?? findParts(condition);
  found.set(condition, parts);
  return parts;
}

function findParts(condition: Expression): ConditionParts {
  const operands = new Map<Expression, Type>();
  // A chain of operators is as deep as it is long, so this is a loop.
  const pending = [{ node: condition, isWei: false }];
  for (let next = pending.pop(); next && operands.size < MOST_PARTS; next = pending.pop()) {
    const { node, isWei } = next;
    if (isShown(node))
      operands.set(node, (isWei && isNumber(node)) || isEther(node) ? ETHER : node.type);
    const areWei = isAdditive(node) && (isWei || operandsOf(node).some((each) => isEther(each)));
    for (const operand of operandsOf(node).toReversed())
      pending.push({ node: operand, isWei: areWei });
  }

  const inputs = new Map<Expression, Type>();
  const inner = new Set<object>();
  let isRepeatable = true;
  walkExpression(condition, {
    declaration: (variable) => inner.add(variable),
    expression(node) {
      isRepeatable &&= isRepeatableKind(node);
      const isInput =
        (node.kind === "environment" && node.name !== "self") ||
        (node.kind === "read" && isArgument(node) && !inner.has(node.place.root));
      if (isInput && !operands.has(node) && operands.size + inputs.size < MOST_PARTS)
        inputs.set(node, isEther(node) ? ETHER : node.type);
    },
  });
  return { operands, inputs, isRepeatable };
}

function operandsOf(node: Expression): Expression[] {
  if (node.kind === "not") return [node.operand];
  return "left" in node ? [node.left, node.right] : [];
}

/** A test's own answer follows from the failure, and a literal's value stands in the sentence. */
function isShown(node: Expression): boolean {
  const { kind, type } = node;
  if (operandsOf(node).length > 0) return type.kind !== "bool";
  const inner = node.kind === "convert" ? node.value.kind : kind;
  return inner !== "literal" && inner !== "empty" && !isAsset(type) && !holdsCollection(type);
}

function isNumber({ type }: Expression): boolean {
  return underlying(type).kind === "number";
}

/** Its operands have one unit. */
function isAdditive(node: Expression): boolean {
  if (node.kind !== "operation") return node.kind === "equal";
  return !["*", "/", "**"].includes(node.operator);
}

const DEEPEST_SUM = 8;

/** Reading ether gives a plain number, which is still an amount of wei to its reader. */
function isEther(node: Expression, depth = 0): boolean {
  if (!isNumber(node) || depth > DEEPEST_SUM) return false;
  const inside = (part: Expression): boolean => isEther(part, depth + 1);
  if (node.kind === "environment") return node.name === "value";
  if (node.kind === "literal") return /\b(ether|gwei|wei)\b/.test(node.written ?? "");
  if (node.kind === "constant") return inside(node.constant.value);
  if (node.kind === "convert") return inside(node.value);
  if (node.kind === "builtin") return node.name === "balance";
  if (node.kind === "read" || node.kind === "total") {
    const { type } = node.place;
    return (type.kind === "map" ? type.value : type).kind === "ether";
  }
  if (node.kind !== "operation" || node.operator === "**") return false;
  const [left, right] = [inside(node.left), inside(node.right)];
  if (node.operator === "*") return left !== right;
  return node.operator === "/" ? left && !right : left || right;
}

/** A plain parameter or loop variable. */
function isArgument({ place: { root, steps }, type }: ExpressionOf<"read">): boolean {
  const isFixed = root.role === "parameter" || root.role === "loop";
  return isFixed && steps.length === 0 && isScalar(type) && !isAsset(root.type);
}

function isRepeatableKind(node: Expression): boolean {
  switch (node.kind) {
    case "call":
    case "external":
    case "rawCall":
    case "deploy":
    case "ledgerBalance":
    case "ledgerHas":
    case "block":
    case "move":
    case "create":
      return false;
    case "literal":
    case "empty":
    case "constant":
    case "environment":
    case "read":
    case "snapshot":
    case "convert":
    case "validate":
    case "collection":
    case "record":
    case "not":
    case "and":
    case "or":
    case "equal":
    case "operation":
    case "if":
    case "total":
    case "entryCount":
    case "supply":
    case "has":
    case "hasOwner":
    case "ownerOf":
    case "builtin":
    case "tokenAddress":
      return true;
  }
}
