import type { Hex } from "viem";
import { FlowLog } from "../../psamathe/report/flow-log.ts";
import type { FlowReport } from "../../psamathe/report/flow-report.ts";
import type { Site } from "../../psamathe/report/site.ts";
import type { NameOf } from "../../psamathe/report/value.ts";
import type { SolidityOutput } from "../../psamathe/solidity/output.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { TraceEvent } from "./events.ts";
import { readProbe } from "./read-probe.ts";

export interface TracedBuild {
  readonly files: readonly SourceFile[];
  readonly output: SolidityOutput;
}

export interface TraceContext {
  readonly nameOf: NameOf;
  readonly buildAt: (address: string) => TracedBuild | undefined;
  /** The sentence for the revert data of a frame. */
  readonly explain: (data: Hex, address: string) => string;
}

/** `failedAt` is where a transaction that failed last said it was. */
export function readFlows(
  events: readonly TraceEvent[],
  context: TraceContext,
): { flows: FlowReport[]; failedAt?: Site; note?: string } {
  const log = new FlowLog(context.nameOf);
  for (const event of events) {
    if (event.kind === "enter") log.enter();
    else if (event.kind === "exit")
      log.exit(event.reverted ? () => context.explain(event.data, event.address) : undefined);
    else addProbe(log, event.address, event.data, context);
  }
  return { flows: log.reports(), failedAt: log.failedAt, note: log.note };
}

function addProbe(log: FlowLog, address: string, data: Hex, { buildAt }: TraceContext): void {
  const build = buildAt(address);
  const probe = build && readProbe(build.output, data);
  if (probe) log.addProbe(probe, { files: build.files, address });
}
