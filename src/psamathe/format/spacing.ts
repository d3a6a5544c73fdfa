import { isComment, type Leaf } from "./leaves.ts";

const ARROWS = new Set(["ForwardArrow", "BackwardArrow"]);

/** Nodes whose opening bracket follows a name, as in `f(a)` and `m[k]`. */
const APPLIED = new Set([
  "Arguments",
  "Parameters",
  "EventParameters",
  "RevertStatement",
  "UnpackStatement",
  "IndexExpression",
  "TypeParameters",
  "TypeArguments",
  "CallTypeArguments",
  "GenericType",
]);

/** What stands between two neighbours on one line. */
export function spaceBetween(left: Leaf, right: Leaf): string {
  if (isComment(right)) return right.name === "BlockComment" && left.text === "(" ? "" : " ";
  if (left.text === ";" && right.text === "]") return " ";
  if (left.text === "{" && right.text === "}")
    return left.parent.name === "EmptyLiteral" ? "" : " ";
  return clingsToNext(left) || clingsToPrevious(right) ? "" : " ";
}

function clingsToNext({ text, parent }: Leaf): boolean {
  switch (text) {
    case "(":
    case "[":
    case "\\":
    case "λ":
      return true;
    case "]":
      return ARROWS.has(parent.name);
    case ".":
      return parent.name !== "LambdaExpression";
    case "!":
      return parent.name === "NotExpression";
    default:
      return false;
  }
}

function clingsToPrevious({ text, parent }: Leaf): boolean {
  switch (text) {
    case ",":
    case ";":
    case ")":
      return true;
    case "(":
    case "[":
      return APPLIED.has(parent.name);
    case "]":
      return !ARROWS.has(parent.name);
    case ".":
      return parent.name !== "LambdaExpression";
    case ":":
      return parent.name === "ColonBody";
    default:
      return false;
  }
}
