import type { SourceLocation } from "../../../text/span.ts";
import type { Statement, Variable } from "../../core/program.ts";
import { demote, isAsset, shapeOf, withDefaultQuantity } from "../../core/type-facts.ts";
import { NAT, UNKNOWN } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type * as Ast from "../../syntax/ast.ts";
import type { DryRun } from "../body/reporter.ts";
import type { Context } from "../context.ts";
import { closeScope } from "../exits.ts";
import { expectType } from "../expressions/expect.ts";
import { read } from "../expressions/infer.ts";
import { flowingFrom } from "../flows/flowing.ts";
import { warnIfEmptied } from "../places/access.ts";
import { resolvePath } from "../places/resolve-path.ts";
import { keepInTemporary } from "../places/temporary.ts";
import { inspect } from "../places/track.ts";
import { loopsTooDeep, loopsTooLarge, notIterable, outsideLoop } from "../problems/loops.ts";
import { BRANCHES, EXITS } from "../problems/phrases.ts";
import { rangeBackwards } from "../problems/surprises.ts";
import { AFTER_ERROR, ANY, retype } from "../state/holding.ts";
import type { Holding } from "../state/holding.ts";
import type { Outcome } from "../state/holdings.ts";
import type { Frame, Loop } from "./return.ts";

/** Each level multiplies the rounds that the checker goes through. */
const MAX_NESTING = 8;
/** How many characters of loops it goes through again in one program, at most. */
const MAX_RECHECKED = 2_000_000;

type For = Ast.StatementOf<"for">;

/** What is evaluated before the first round. */
interface Head {
  readonly setup: readonly Statement[];
  /** Of the loop's variable. */
  readonly type: Type;
  readonly holding: Holding;
  readonly loopOf: (variable: Variable, body: readonly Statement[]) => Statement[];
}

interface Round {
  readonly core: Statement[];
  readonly jumps: Loop["jumps"];
  /** The ways into the next round. */
  readonly ends: readonly Outcome[];
  /** Whether the next round starts with less known than this one did. */
  readonly knowsLess: boolean;
}

/** `checkBody` is handed in, so that blocks may import loops. */
export function checkFor(
  cx: Context,
  frame: Frame,
  node: For,
  checkBody: (frame: Frame) => Statement[],
): Statement[] {
  const keyword = { ...node.span, to: node.span.from + "for".length };
  const skipped = { span: keyword, note: BRANCHES.loop };
  const head = cx.step(() => (node.until ? checkRange(cx, node, node.until) : checkEach(cx, node)));
  const nesting = (frame.loop?.nesting ?? 0) + 1;
  if (nesting === MAX_NESTING + 1) cx.checker.report(loopsTooDeep(keyword, MAX_NESTING));

  const round = (outer: Frame): Round => {
    cx.dryRunTypes.clear();
    const jumps: Loop["jumps"] = { break: [], continue: [] };
    const loop = { nesting, outerScopes: cx.scopes.depth, mark: cx.holdings.mark, jumps };
    const inner = { ...outer, loop };
    const [core, end] = cx.holdings.branch(() =>
      cx.scopes.nested(() => {
        const variable = cx.declare(
          node.name,
          withDefaultQuantity(head.type),
          head.holding,
          "loop",
        );
        return head.loopOf(variable, checkBody(inner));
      }),
    );
    outer.hasSyntaxError = inner.hasSyntaxError;
    const ends = [end, ...jumps.continue];
    const changes = ends.map((each) => cx.holdings.include(each, skipped));
    return { core, jumps, ends, knowsLess: changes.includes(true) };
  };

  // Early rounds know too much, so their errors, their code and their exits do not count.
  let last: DryRun<Round> | undefined;
  while (
    (last?.result.knowsLess ?? true) &&
    nesting <= MAX_NESTING &&
    mayRecheck(cx, node, keyword)
  ) {
    last = cx.reporter.dryRun(() => round({ ...frame, leaves: new Map(), payments: [] }));
  }
  const { core, jumps } =
    last && cx.reporter.isDryRun
      ? last.result
      : notingEmptied(cx, last?.result.ends ?? [], () => round(frame));
  // What a dry round assumed after an error must not hide that error.
  if (last?.error && (cx.reporter.isDryRun || !cx.checker.hasFailed)) cx.report(last.error);
  for (const outcome of jumps.break) cx.holdings.include(outcome, skipped);
  return [...head.setup, ...core];
}

/** At a loop's head they only may be empty, but from the second round on they are. */
function notingEmptied(cx: Context, ends: readonly Outcome[], round: () => Round): Round {
  const reached = ends.filter(({ reachable }) => reachable);
  const emptied = [...(reached[0]?.changes ?? [])].flatMap(([variable, { movedAt }]) =>
    movedAt &&
    !isAsset(variable.type) &&
    reached.every(({ changes }) => changes.get(variable)?.movedAt)
      ? { variable, movedAt }
      : [],
  );
  for (const { variable, movedAt } of emptied)
    cx.emptiedEachRound.set(variable, { atStart: cx.holdings.get(variable), movedAt });
  const result = round();
  for (const { variable } of emptied) cx.emptiedEachRound.delete(variable);
  return result;
}

function mayRecheck({ checker }: Context, { span }: For, keyword: SourceLocation): boolean {
  if (checker.rechecked > MAX_RECHECKED) return false;
  checker.rechecked += span.to - span.from;
  if (checker.rechecked > MAX_RECHECKED) checker.report(loopsTooLarge(keyword));
  return true;
}

function checkRange(cx: Context, { over, span }: For, end: Ast.Expression): Head {
  const from = expectType(cx, over, NAT).core;
  const until = expectType(cx, end, NAT).core;
  if (from.kind === "literal" && until.kind === "literal" && from.value > until.value)
    cx.report(rangeBackwards({ ...over.span, to: end.span.to }));
  return {
    setup: [],
    type: NAT,
    holding: ANY,
    loopOf: (variable, body) => [{ kind: "forRange", variable, from, until, body, span }],
  };
}

function checkEach(cx: Context, { over, span }: For): Head {
  const setup: Statement[] = [];
  const path = resolvePath(cx, over) ?? keepInTemporary(cx, setup, "elements", read(cx, over));
  const inspected = inspect(cx, path);
  if (shapeOf(path.type) !== "collection") {
    if (path.type.kind !== "unknown") cx.report(notIterable(over.span, path.type));
    return { setup, type: UNKNOWN, holding: AFTER_ERROR, loopOf: () => [] };
  }
  warnIfEmptied(cx, path, inspected);
  const { place } = inspected;
  const { element, each } = flowingFrom(path.type, inspected.holding, over.span);
  const type = demote(element);
  return {
    setup,
    type,
    holding: retype(each, element, type),
    loopOf: (variable, body) => [{ kind: "forEach", variable, place, body, span }],
  };
}

export function checkJump(
  cx: Context,
  { loop }: Frame,
  { kind, span }: Ast.StatementOf<"break" | "continue">,
): Statement[] {
  if (!loop) {
    cx.report(outsideLoop(span, kind));
    return [];
  }
  closeScope(cx, { span, when: EXITS.jump(kind) }, loop.outerScopes);
  loop.jumps[kind].push(cx.holdings.since(loop.mark));
  cx.holdings.reachable = false;
  return [{ kind, span }];
}
