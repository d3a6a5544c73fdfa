import { toFunctionSelector } from "viem";
import type { Hex } from "viem";
import { failureSentence, type Failure } from "../../psamathe/report/failure.ts";
import type { NameOf } from "../../psamathe/report/value.ts";
import type { SolidityOutput } from "../../psamathe/solidity/output.ts";
import { mapData } from "../../psamathe/solidity/sites.ts";
import type { FailureSite } from "../../psamathe/solidity/sites.ts";
import type { SourceLocation } from "../../text/span.ts";
import { decodeData, wireParameters } from "./decode-data.ts";

const SELECTOR_LENGTH = "0x12345678".length;

const sitesBySelector = new WeakMap<SolidityOutput, ReadonlyMap<string, FailureSite>>();

function selectorOf({ name, argumentTypes }: FailureSite): Hex {
  return toFunctionSelector({
    type: "function",
    name,
    inputs: wireParameters(argumentTypes),
    outputs: [],
    stateMutability: "view",
  });
}

/** The sentence for revert data, if that is one of this build's custom errors. */
export function explainFailure(
  data: Hex,
  output: SolidityOutput,
  nameOf: NameOf,
): { message: string; span?: SourceLocation; cause: Failure["cause"] } | undefined {
  const sites =
    sitesBySelector.get(output) ?? new Map(output.failures.map((site) => [selectorOf(site), site]));
  sitesBySelector.set(output, sites);
  const site = sites.get(data.slice(0, SELECTOR_LENGTH));
  const valueOf = site && decodeData(site.argumentTypes, `0x${data.slice(SELECTOR_LENGTH)}`);
  if (!valueOf) return undefined;
  return {
    message: failureSentence(mapData(site.failure, valueOf), nameOf),
    span: site.span,
    cause: site.failure.cause,
  };
}
