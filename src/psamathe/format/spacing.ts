import { HAS_ATTACHED_BRACKET } from "./attached-brackets.ts";
import { isComment, type Leaf } from "./leaves.ts";

const ARROWS = new Set(["ForwardArrow", "BackwardArrow"]);

/** What stands between two neighbours on one line. */
export function spaceBetween(left: Leaf, right: Leaf): string {
  if (isComment(right)) return right.name === "BlockComment" && left.text === "(" ? "" : " ";
  if (left.text === ";" && right.text === "]") return " ";
  if (left.text === "{" && right.text === "}")
    return left.parent.name === "EmptyLiteral" ? "" : " ";
  return takesNoSpaceAfter(left) || takesNoSpaceBefore(right) ? "" : " ";
}

function takesNoSpaceAfter({ text, parent }: Leaf): boolean {
  if (text === "]") return ARROWS.has(parent.name);
  if (text === ".") return parent.name !== "LambdaExpression";
  if (text === "!") return parent.name === "NotExpression";
  return ["(", "[", "\\", "λ", ".."].includes(text);
}

function takesNoSpaceBefore({ text, parent }: Leaf): boolean {
  if (text === "(" || text === "[") return HAS_ATTACHED_BRACKET[parent.name] ?? false;
  if (text === "]") return !ARROWS.has(parent.name);
  if (text === ".") return parent.name !== "LambdaExpression";
  if (text === ":") return parent.name === "ColonBody";
  return [",", ";", ")", ".."].includes(text);
}
