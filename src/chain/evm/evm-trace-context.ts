import { isPrecompile } from "../ethereum.ts";
import { selectorOf } from "../trace/abi-coding.ts";
import type { Frame } from "../trace/frame.ts";
import { probeSiteOf } from "../trace/read-probe.ts";
import type { TraceContext } from "../trace/trace-context.ts";
import { explainFrame, pathToOrigin, type FailureContext } from "./explain-frame.ts";
import { siteAt } from "./solidity-failures.ts";

export function evmTraceContext(context: FailureContext): TraceContext {
  const { directory, build } = context;
  const isPsamathe = (address: string): boolean => directory.programAt(address) !== undefined;
  const isMachinery = ({ caller, address, input, isStatic }: Frame): boolean => {
    // `signer` and `sha256` are no calls in Psamathe.
    if (isPrecompile(address)) return isStatic === true && isPsamathe(caller);
    const hidden = caller === address ? directory.artifactAt(address)?.hiddenAbi : undefined;
    return hidden?.some((entry) => input.startsWith(selectorOf(entry))) ?? false;
  };
  return {
    book: directory.book,
    nameOf: directory.nameOf,
    contractAt: (address) => directory.artifactAt(address),
    isPsamathe,
    functionFor: directory.catalogue.functionFor,
    argumentsOf: ({ address, input }) =>
      `0x${input.slice(directory.artifactAt(address)?.bytecode[build].length ?? input.length)}`,
    isMachinery,
    beginsFlow({ address, data }) {
      const program = directory.programAt(address);
      return program !== undefined && probeSiteOf(program.traced, data)?.probe.kind === "begin";
    },
    explain: (failed) => explainFrame(failed, context),
    originOf: (failed) =>
      pathToOrigin(failed, context).findLast((frame) => !isMachinery(frame)) ?? failed,
    siteAt: (frame, position) => position && siteAt(frame, position, directory),
  };
}
