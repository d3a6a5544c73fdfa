import type { Hex } from "viem";
import type { EmittedEvent } from "../session/engine.ts";
import { NO_EFFECTS, printEvents } from "../session/outcomes.ts";
import type { Outcome } from "../session/types.ts";
import { callTree } from "../trace/call-tree.ts";
import { consoleLogs } from "../trace/console-logs.ts";
import { describeTransfers, transfersIn } from "../trace/transfers.ts";
import { pathOfFailure } from "./deciding-test.ts";
import { evmTraceContext } from "./evm-trace-context.ts";
import { explainFrame, type FailureContext } from "./explain-frame.ts";
import { asUndone, flowLogOf } from "./flows-of.ts";
import type { LockstepReceipt } from "./lockstep.ts";
import { caughtInSolidity, placeOfFailure } from "./solidity-failures.ts";

const DRIFT_NOTE =
  "The build that reports flows did not follow the real one, in this step or an earlier one, " +
  "so these flows may be wrong, and no invariant is tested. The result, the events and the gas are right.";

type Context = Omit<FailureContext, "build">;

/** The result, the events, the gas and the flows. */
export function outcomeOf(
  { plain, traced, agree, state }: LockstepReceipt,
  emitted: readonly EmittedEvent[],
  context: Context,
): Outcome {
  const log = traced && flowLogOf(traced.frame, context);
  const flows = log?.reports() ?? [];
  const trusted = agree ? log : undefined;
  const effects = {
    ...NO_EFFECTS,
    gas: plain.gas,
    events: printEvents(emitted, context.directory.book),
    flows: agree ? flows : asUndone(flows),
    caught: trusted?.caught ?? [],
    ...(log?.note !== undefined && { note: log.note }),
    ...(state.drifted && { note: DRIFT_NOTE }),
  };
  if (!plain.frame.halt) return { ok: true, ...effects };
  const explanation = explainFrame(plain.frame, { ...context, build: "plain" });
  const failedAt =
    explanation.failedAt ??
    trusted?.failedAt ??
    placeOfFailure(pathOfFailure(plain.frame), true, context.directory).failedAt;
  const values = trusted?.conditions.valuesFor(explanation.message, explanation.cause);
  return { ok: false, ...explanation, ...(failedAt && { failedAt }), ...values, ...effects };
}

/** The same with what passed between contracts. `balanceOf` tells the ether after the transaction. */
export async function withCalls(
  outcome: Outcome,
  { plain, traced, agree }: LockstepReceipt,
  shared: Context,
  balanceOf: (address: Hex) => Promise<bigint>,
): Promise<Outcome> {
  const context = evmTraceContext({ ...shared, build: "plain" });
  const { list, gains } = transfersIn(plain.frame, context);
  // Only the traced build tells where among the flows each transfer was.
  const amongFlows =
    agree && traced && list.length > 0 ? transfersIn(traced.frame, context).list : [];
  const placed = list.map((each, index) => ({
    ...each,
    afterRuns: amongFlows[index]?.afterRuns ?? 0,
  }));
  const caught = caughtInSolidity(plain.frame, shared.directory, (failed) =>
    context.explain(failed),
  );
  return {
    ...outcome,
    ...callTree(plain.frame, context),
    transfers: await describeTransfers({ list: placed, gains }, context, balanceOf),
    logs: consoleLogs(plain.frame, context),
    caught: [...outcome.caught, ...caught],
  };
}
