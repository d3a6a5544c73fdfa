import { FlowLog } from "../../psamathe/report/flow-log.ts";
import type { FlowReport } from "../../psamathe/report/flow-report.ts";
import { isFrame, type Frame, type Probe } from "../trace/frame.ts";
import { readProbe } from "../trace/read-probe.ts";
import type { Directory } from "./directory.ts";
import { explainFrame, type FailureContext } from "./explain-frame.ts";

/** Reads the probes of a transaction that ran on the traced chain. */
export function flowLogOf(root: Frame, context: Omit<FailureContext, "build">): FlowLog {
  const { directory } = context;
  const log = new FlowLog(directory.nameOf);
  const visit = (frame: Frame): void => {
    log.enter();
    for (const child of frame.children) {
      if (isFrame(child)) visit(child);
      else if (child.kind === "probe") addProbe(log, child, directory);
    }
    log.exit(frame.halt ? () => explainFrame(frame, { ...context, build: "traced" }) : undefined);
  };
  visit(root);
  return log;
}

function addProbe(log: FlowLog, { address, data }: Probe, directory: Directory): void {
  const program = directory.programAt(address);
  const probe = program && readProbe(program.traced, data);
  if (probe) log.addProbe(probe, { files: [program, ...program.imports], address });
}

/** For flows of a traced run that the plain build did not follow. */
export function asUndone(flows: readonly FlowReport[]): FlowReport[] {
  return flows.filter(({ failed }) => !failed).map((flow) => ({ ...flow, undone: true }));
}
