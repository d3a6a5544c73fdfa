import type { Hex } from "viem";
import type { Probe } from "../../psamathe/report/probe.ts";
import type { Typed } from "../../psamathe/report/value.ts";
import type { SolidityOutput } from "../../psamathe/solidity/output.ts";
import { mapData } from "../../psamathe/solidity/sites.ts";
import { decodeData } from "./decode-data.ts";

const FIRST_WORD = 2 + 64;

/** Undefined if `data` is no probe of this build. */
export function readProbe({ probes }: SolidityOutput, data: Hex): Probe<Typed> | undefined {
  const site = probes[Number(data.slice(0, FIRST_WORD))];
  const valueOf = site && decodeData(site.argumentTypes, data, [{ type: "uint256" }]);
  return valueOf && mapData(site.probe, valueOf);
}
