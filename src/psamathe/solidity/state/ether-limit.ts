import type { Body } from "../contract-unit.ts";
import { ContractUnit } from "../contract-unit.ts";
import { noted, READS, text } from "../tree/code.ts";
import { ETHER_BITS } from "./bounds.ts";
import type { Bound } from "./bounds.ts";

const NEED = "ether limit";

/** For code that is right only as long as the bound holds. */
export function relyOn(unit: ContractUnit, { dependsOnEther }: Bound): void {
  if (dependsOnEther) unit.demand(NEED);
}

/** Wherever ether comes in. It never fails on Ethereum, and elsewhere keeps ether from being lost. */
export function limitEther(body: Body): void {
  if (!body.unit.has(NEED)) return;
  const check = text(`require(address(this).balance <= type(uint${ETHER_BITS}).max)`, READS);
  body.line(noted(check, "always so on Ethereum"));
}
