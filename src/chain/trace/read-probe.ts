import type { Hex } from "viem";
import type { Probe } from "../../psamathe/report/probe.ts";
import type { Typed } from "../../psamathe/report/value.ts";
import type { SolidityOutput } from "../../psamathe/solidity/output.ts";
import { mapData, type ProbeSite } from "../../psamathe/solidity/sites.ts";
import { decodeData } from "./decode-data.ts";

const FIRST_WORD = 2 + 64;

export function probeSiteOf({ probes }: SolidityOutput, data: Hex): ProbeSite | undefined {
  return probes[Number(data.slice(0, FIRST_WORD))];
}

/** Undefined if `data` is no probe of this build. */
export function readProbe(output: SolidityOutput, data: Hex): Probe<Typed> | undefined {
  const site = probeSiteOf(output, data);
  const valueOf = site && decodeData(site.argumentTypes, data, [{ type: "uint256" }]);
  return valueOf && mapData(site.probe, valueOf);
}
