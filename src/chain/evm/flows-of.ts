import type { FlowReport } from "../../psamathe/report/flow-report.ts";
import type { Site } from "../../psamathe/report/site.ts";
import { readFlows } from "../trace/read-flows.ts";
import { explainFrame, type FailureContext } from "./explain-frame.ts";
import { allFrames, traceEvents, type Frame } from "./frame.ts";

export interface TracedFlows {
  readonly flows: readonly FlowReport[];
  readonly failedAt?: Site;
  readonly note?: string;
}

/** The flows of a transaction that ran on the traced chain. */
export function flowsOf(root: Frame, context: Omit<FailureContext, "build">): TracedFlows {
  const { directory } = context;
  const frames = allFrames(root);
  return readFlows(traceEvents(root), {
    nameOf: directory.nameOf,
    buildAt(address) {
      const program = directory.programAt(address);
      return program && { files: [program, ...program.imports], output: program.traced };
    },
    explain(data, address) {
      const frame = frames.find((f) => f.halt && f.output === data && f.address === address);
      return explainFrame(frame ?? root, { ...context, build: "traced" }).message;
    },
  });
}

/** For flows of a traced run that the plain build did not follow. */
export function asUndone(flows: readonly FlowReport[]): FlowReport[] {
  return flows.filter(({ failed }) => !failed).map((flow) => ({ ...flow, undone: true }));
}
