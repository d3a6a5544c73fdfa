import type { FlowReport } from "../../psamathe/report/flow-report.ts";
import type { SourceLocation } from "../session/types.ts";
import { readFlows } from "../trace/read-flows.ts";
import { explainFrame, type FailureContext, locate } from "./explain-frame.ts";
import { allFrames, type Frame, traceEvents } from "./frame.ts";

export interface TracedFlows {
  readonly flows: readonly FlowReport[];
  readonly failedAt?: SourceLocation;
}

/** The flows of a transaction that ran on the traced chain. */
export function flowsOf(root: Frame, context: Omit<FailureContext, "build">): TracedFlows {
  const { directory } = context;
  const frames = allFrames(root);
  const { flows, failedAt } = readFlows(traceEvents(root), {
    nameOf: directory.nameOf,
    buildAt(address) {
      const program = directory.programAt(address);
      return program && { file: program.name, source: program.text, output: program.traced };
    },
    explain(data, address) {
      const frame = frames.find((f) => f.halt && f.output === data && f.address === address);
      return explainFrame(frame ?? root, { ...context, build: "traced" }).message;
    },
  });
  const program = frames
    .map(({ address }) => directory.programAt(address))
    .find((each) => each && each.name === failedAt?.file);
  return { flows, failedAt: failedAt && program && locate(program, failedAt.span) };
}

/** For flows of a traced run that the plain build did not follow. */
export function asUndone(flows: readonly FlowReport[]): FlowReport[] {
  return flows.filter(({ failed }) => !failed).map((flow) => ({ ...flow, undone: true }));
}
