// Adding to an amount and taking from it, where that is known not to wrap.
import type { Variable } from "../../core/program.ts";
import { bitsOf, isAsset } from "../../core/type-facts.ts";
import type { Type } from "../../core/types.ts";
import { ContractUnit } from "../contract-unit.ts";
import type { Body } from "../contract-unit.ts";
import { isCounted } from "../lower/supply.ts";
import { ETHER_BITS } from "../state/bounds.ts";
import type { Bound } from "../state/bounds.ts";
import { relyOn } from "../state/ether-limit.ts";
import { fingerprint, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { changing, narrowedFor } from "./cell.ts";
import type { Cell } from "./cell.ts";

/** What no amount of this type exceeds. A plain one has a bound only as part of a field. */
export function boundOf({ survey }: ContractUnit, type: Type, field?: Variable): Bound | undefined {
  if (type.kind === "ether") return { bits: ETHER_BITS, dependsOnEther: true };
  if (type.kind === "named" && type.asset) return survey.bounds.of(type.id);
  return field && survey.bounds.of(field);
}

/** Why no credit can overflow the cell, if that is so. No asset is duplicated, so no place holds more than exists. */
export function whyAnySumFits(body: Body, { type, layout }: Cell): string | undefined {
  if (type.kind === "ether") return "all the ether there is fits";
  if (bitsOf(type) === 256 && isCounted(body, type)) return "at most the total, which fits";
  return whyItStaysSmall(body, type, boundOf(body.unit, type, layout?.field), bitsOf(type));
}

/** Why a number of `bits` that counts some `type` cannot overflow, if its bound says so. */
export function whyItStaysSmall(
  body: Body,
  type: Type,
  bound: Bound | undefined,
  bits: number,
): string | undefined {
  if (!bound || bound.bits > bits) return undefined;
  relyOn(body.unit, bound);
  if (bound.isMadeOnce) return "at most what was made, which fits";
  return `${isAsset(type) ? "made in" : "grows by"} steps too small to overflow`;
}

/** `amount` fits the cell's type. */
export function adjust(
  body: Body,
  cell: Cell,
  sign: "+" | "-",
  amount: Code,
  reason: string,
): void {
  const isOne = amount.literal === 1n && fingerprint(amount) === "1";
  const change = isOne
    ? sol`${sign}${sign}${cell.code}`
    : sol`${cell.code} ${sign}= ${narrowedFor(cell, amount)}`;
  body.unchecked(changing(cell, change), reason);
}
