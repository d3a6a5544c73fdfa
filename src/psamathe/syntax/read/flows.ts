import type { Diagnostic } from "../../../text/diagnostic.ts";
import type { Destination, Statement } from "../ast.ts";
import { syntaxError } from "../syntax-error.ts";
import { readExpression, readSelector } from "./expressions.ts";
import { child, nameOf, type Node } from "./node.ts";
import type { Reading } from "./reading.ts";
import { readAnnotation } from "./types.ts";
import { unreadable } from "./unreadable.ts";

export function readFlow(node: Node, reading: Reading): Statement {
  const { span } = node;
  const backwards = child(node, 1).kind === "BackwardArrow";
  const flow = backwards ? { ...node, children: node.children.toReversed() } : node;
  const mistake = mixedArrows(node) ?? lateSelector(flow) ?? earlyDestination(flow);
  if (mistake) {
    reading.report(mistake);
    return unreadable(reading.text, span, "statement");
  }
  const selector = child(flow, 1).children[1];
  const stages = flow.children.slice(2, -1).filter((_, index) => index % 2 === 0);
  return {
    kind: "flow",
    source: readExpression(child(flow, 0), reading),
    ...(selector && { selector: readSelector(selector, reading) }),
    stages: stages.map((stage) => readExpression(stage, reading)),
    destination: readDestination(child(flow, -1), reading),
    backwards,
    span,
  };
}

function readDestination(node: Node, reading: Reading): Destination {
  const { span } = node;
  if (node.kind === "consume") return { kind: "consume", span };
  if (node.kind === "VarDestination") {
    return { kind: "var", name: nameOf(child(node, 1)), ...readAnnotation(node, reading), span };
  }
  return { kind: "expression", value: readExpression(node, reading), span };
}

function arrowsOf(flow: Node): Node[] {
  return flow.children.filter((_, index) => index % 2 === 1);
}

function mixedArrows(flow: Node): Diagnostic | undefined {
  const first = child(flow, 1);
  const opposite = arrowsOf(flow).find((arrow) => arrow.kind !== first.kind);
  if (!opposite) return undefined;
  return syntaxError(opposite.span, "The arrows of a flow all point the same way.", {
    label: "points the other way",
    related: [{ span: first.span, message: "the first arrow" }],
    hint: "A flow has one source and one destination. Write two flows for two of either.",
  });
}

function lateSelector(flow: Node): Diagnostic | undefined {
  const late = arrowsOf(flow).find((arrow, index) => index > 0 && arrow.children.length > 1);
  if (!late) return undefined;
  return syntaxError(late.span, "A selector belongs next to the source, not after a stage.", {
    related: [{ span: child(flow, 0).span, message: "the source" }],
    hint: "To select from what a stage gives, flow that into a `var` first.",
  });
}

function earlyDestination(flow: Node): Diagnostic | undefined {
  const early = flow.children
    .slice(0, -1)
    .find((part) => part.kind === "consume" || part.kind === "VarDestination");
  if (!early) return undefined;
  const what = early.kind === "consume" ? "`consume`" : "A new `var`";
  return syntaxError(early.span, `${what} can only be the destination of a flow.`, {
    label: "nothing can flow out of this",
    hint: "Arrows point from the source to the destination.",
  });
}
