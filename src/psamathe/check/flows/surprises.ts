// Flows that are correct, and take something else than they seem to.
import type { SourceLocation } from "../../../text/span.ts";
import { isAsset, shapeOf } from "../../core/type-facts.ts";
import { NAT } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { Context } from "../context.ts";
import { looksLikePosition } from "../expressions/references.ts";
import type { Path } from "../places/path.ts";
import {
  asPositional,
  isLoopVariable,
  placeType,
  rootVariable,
  wholeOf,
} from "../places/place-type.ts";
import {
  consumesCopy,
  drainsEach,
  drainsField,
  loopOver,
  selectsByValue,
} from "../problems/surprises.ts";

type FlowNode = Ast.StatementOf<"flow">;

/** `source` flows whole, and `call` ends the flow. */
export function warnIfDrained(
  cx: Context,
  node: FlowNode,
  source: Path,
  call: Ast.Expression,
): void {
  const { root, type, span } = source;
  if (root.role !== "field" || shapeOf(type) !== "collection" || isAsset(type)) return;
  if (isSelectingAll(node.source)) return;
  const text = cx.checker.textOf(span);
  cx.report(drainsField(span, text, node.stages.length === 0 ? asLoop(cx, node, call) : undefined));
}

/** `scores[who] --> sum` or `xs.at(i).score --> sum`, where a loop supplies the index. */
export function warnIfEachDrained(
  cx: Context,
  node: FlowNode,
  source: Path,
  destination: Path | undefined,
): void {
  const { root, type, span } = source;
  // A new variable is there to hold what was taken.
  const collects = destination?.root.role === "local" && node.destination.kind === "expression";
  if (root.role !== "field" || isAsset(type) || !collects || isSelectingAll(node.source)) return;
  if (hasLoopIndex(cx, node.source)) cx.report(drainsEach(span, cx.checker.textOf(span)));
}

function isSelectingAll(node: Ast.Expression): boolean {
  return node.kind === "index" && node.selector.kind === "everything";
}

function hasLoopIndex(cx: Context, node: Ast.Expression): boolean {
  const isKeyed = node.kind === "index" && node.selector.kind === "value";
  const index = isKeyed ? node.selector.value : asPositional(node)?.position;
  const whole = wholeOf(node);
  return (!!index && isLoopVariable(cx, index)) || (!!whole && hasLoopIndex(cx, whole));
}

/** Only where the other arguments are literals or loop variables: a stage evaluates them once, and a loop in each round. */
function asLoop(
  cx: Context,
  node: FlowNode,
  call: Ast.Expression,
): { span: SourceLocation; text: string } | undefined {
  if (call.kind !== "call" || call.typeArgs.length > 0) return undefined;
  const isFixed = (arg: Ast.Expression): boolean =>
    arg.kind === "name"
      ? rootVariable(cx, arg)?.role !== "field" && !isAsset(placeType(cx, arg) ?? NAT)
      : ["number", "hex", "string", "bool"].includes(arg.kind);
  const name = ["x", "each", "element"].find(
    (text) => !cx.scopes.lookUp(text) && !cx.namespace.values.has(text),
  );
  if (!name || !call.args.every(isFixed)) return undefined;
  const text = ({ span }: Ast.Expression): string => cx.checker.textOf(span);
  const args = call.args.map((arg) => (arg.kind === "name" && arg.text === "_" ? name : text(arg)));
  return { span: node.span, text: loopOver(name, text(node.source), text(call.callee), args) };
}

/** `xs[e] --> …` */
export function warnIfByValue(cx: Context, node: FlowNode): void {
  const { source, backwards } = node;
  if (node.selector || source.kind !== "index" || source.selector.kind !== "value") return;
  if (!looksLikePosition(cx, source)) return;
  const next = (node.stages[0] ?? node.destination).span;
  const [from, to] = backwards ? [next.to, source.span.from] : [source.span.to, next.from];
  const { span } = source.selector;
  const value = cx.checker.textOf(span);
  cx.report(
    selectsByValue(source.span, source.target.span, span, {
      arrow: { ...span, from, to },
      text: backwards ? ` <-[ ${value} ]-- ` : ` --[ ${value} ]-> `,
    }),
  );
}

/** `x --> consume`, in `for x in xs` */
export function warnIfCopyConsumed(cx: Context, { source, stages, destination }: FlowNode): void {
  if (destination.kind === "consume" && stages.length === 0 && isLoopVariable(cx, source))
    cx.report(consumesCopy(source.span, cx.checker.textOf(source.span)));
}
