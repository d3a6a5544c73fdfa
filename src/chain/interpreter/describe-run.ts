import type { Hex } from "viem";
import type { HistoryEntry, Machine } from "../../psamathe/interpret/machine.ts";
import type { ForeignRefusal, Reason, Revert } from "../../psamathe/interpret/revert.ts";
import { failureSentence } from "../../psamathe/report/failure.ts";
import { FlowLog, type Explanation } from "../../psamathe/report/flow-log.ts";
import { siteIn } from "../../psamathe/report/site.ts";
import { describeAnswer } from "../../psamathe/report/token-answer.ts";
import type { NameOf } from "../../psamathe/report/value.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { EmittedEvent } from "../session/engine.ts";
import { NO_EFFECTS, printEvents } from "../session/outcomes.ts";
import {
  GAVE_UP,
  NO_MESSAGE,
  noPlainPayments,
  noSuchFunction,
  notPayable,
  precompileFailed,
  TOO_MANY_ROUNDS,
  TOO_MUCH_MEMORY,
  VIEW_CHANGED_CHAIN,
  whatFailedIn,
} from "../session/sentences.ts";
import type { Outcome } from "../session/types.ts";
import { callTree } from "../trace/call-tree.ts";
import { allFrames } from "../trace/frame.ts";
import type { TraceContext } from "../trace/trace-context.ts";
import { describeTransfers, transfersIn } from "../trace/transfers.ts";
import { nameOf as nameIn } from "../values/addresses.ts";
import { framesOf } from "./frames-of.ts";

export interface Surroundings extends Pick<TraceContext, "book" | "contractAt" | "functionFor"> {
  readonly files: readonly SourceFile[];
  readonly emitted: readonly EmittedEvent[];
  /** After the transaction. */
  readonly balanceOf: (address: Hex) => Promise<bigint>;
}

export async function describeRun(
  { history }: Machine,
  failure: Revert | undefined,
  surroundings: Surroundings,
): Promise<Outcome> {
  const { book, files, emitted } = surroundings;
  const nameOf: NameOf = (address) => nameIn(address, book);
  const explain = ({ reason, refusal, site }: Revert): Explanation => ({
    message: sentenceFor(reason, nameOf),
    ...(refusal && { cause: causeOf(refusal, nameOf) }),
    ...(site && { failedAt: siteIn(files, site.span) }),
  });
  const log = new FlowLog(nameOf);
  for (const entry of history) record(log, entry, files, explain);
  const effects = {
    ...NO_EFFECTS,
    events: printEvents(emitted, book),
    flows: log.reports(),
    caught: log.caught,
    ...(log.note !== undefined && { note: log.note }),
    ...(await describeCalls(history, surroundings, nameOf, explain)),
  };
  if (!failure) return { ok: true, ...effects };
  const explanation = explain(failure);
  const values = log.conditions.valuesFor(explanation.message, explanation.cause);
  return { ok: false, ...explanation, ...values, ...effects };
}

function record(
  log: FlowLog,
  entry: HistoryEntry,
  files: readonly SourceFile[],
  explain: (failure: Revert) => Explanation,
): void {
  switch (entry.kind) {
    case "enter":
      return log.enter();
    case "probe":
      return log.addProbe(entry.probe, { files, address: entry.address });
    case "exit": {
      const { failure } = entry;
      return log.exit(failure && (() => explain(failure)));
    }
    case "send":
    case "answer":
    case "event":
    case "deploy":
      return;
    default:
      return entry satisfies never;
  }
}

async function describeCalls(
  history: readonly HistoryEntry[],
  { book, contractAt, functionFor, balanceOf }: Surroundings,
  nameOf: NameOf,
  explain: (failure: Revert) => Explanation,
): Promise<Partial<Outcome>> {
  const frames = framesOf(history);
  if (!frames) return {};
  const { root, failures } = frames;
  // A failure that is passed on stays the same object, and the innermost call has it last.
  const origins = new Map(
    allFrames(root)
      .filter(({ kind }) => kind !== "block")
      .map((frame) => [failures.get(frame), frame]),
  );
  const context: TraceContext = {
    book,
    nameOf,
    contractAt,
    functionFor,
    isPsamathe: (address) => contractAt(address) !== undefined,
    argumentsOf: ({ input }) => input,
    isMachinery: ({ kind }) => kind === "block",
    beginsFlow: () => true,
    explain(failed) {
      const failure = failures.get(failed);
      return failure ? explain(failure) : { message: NO_MESSAGE };
    },
    originOf: (failed) => origins.get(failures.get(failed)) ?? failed,
    siteAt: () => undefined,
  };
  const transfers = await describeTransfers(transfersIn(root, context), context, balanceOf);
  return { ...callTree(root, context), transfers };
}

function causeOf(refusal: ForeignRefusal, nameOf: NameOf): string {
  const words =
    "answer" in refusal ? describeAnswer(refusal.answer) : sentenceFor(refusal.reason, nameOf);
  return whatFailedIn(nameOf(refusal.address), words);
}

export function sentenceFor(reason: Reason, nameOf: NameOf): string {
  if (reason.cause === "noReceive")
    return reason.wei > 0n
      ? notPayable(nameOf(reason.address), reason.wei)
      : noPlainPayments(nameOf(reason.address));
  if (reason.cause === "precompile") return precompileFailed(nameOf(reason.address));
  if (reason.cause === "text") return reason.text || NO_MESSAGE;
  if (reason.cause === "notPayable") return notPayable(reason.routine, reason.wei);
  if (reason.cause === "noSuchRoutine")
    return noSuchFunction(nameOf(reason.address), reason.selector);
  if (reason.cause === "viewChanged") return VIEW_CHANGED_CHAIN;
  if (reason.cause === "tooMuchMemory") return TOO_MUCH_MEMORY;
  if (reason.cause === "tooManyRounds") return TOO_MANY_ROUNDS;
  if (reason.cause === "endless") return GAVE_UP;
  // What is left must be the language's own, or this does not compile.
  return failureSentence(reason, nameOf);
}
