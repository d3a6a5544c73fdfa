// The totals that only invariants ask for. Counting them in storage could make a transaction fail
// that the plain build allows, so the traced build tells each change by a probe, and is told the sums.
import type { SourceLocation } from "../../../text/span.ts";
import { totalsOf } from "../../core/reach.ts";
import { NAT } from "../../core/types.ts";
import type { NamedType } from "../../core/types.ts";
import type { Body, ContractUnit } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { probe } from "../probes.ts";
import { binary, READS, sol, text, withEffect, WRITES, ZERO } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";

/** Their ids, in the order in which an invariant's function takes them. */
export function watchedTotals({ file, contract }: ContractUnit): string[] {
  return file.isTraced ? [...totalsOf(contract).watched.keys()] : [];
}

export function isWatched({ unit }: Body, { id }: NamedType): boolean {
  return unit.file.isTraced && totalsOf(unit.contract).watched.has(id);
}

export function tellChange(body: Body, sign: "+" | "-", { id }: NamedType, amount: Code): void {
  probe(body, () => ({ kind: "supply", id, sign, what: { type: NAT, code: amount } }));
}

/** In storage, so that a `try` block, which is a call, can read them too. */
export function storeWatchedTotals(body: Body, totals: Code): void {
  if (watchedTotals(body.unit).length > 0)
    body.line(withEffect(sol`${variableOf(body.unit)} = ${totals}`, WRITES));
}

export function watchedTotal(body: Body, type: NamedType, span: SourceLocation): Code {
  const index = 2 * watchedTotals(body.unit).indexOf(type.id);
  const word = (at: number): Code => text(`${variableOf(body.unit)}[${at}]`, READS);
  failIf(body, binary(word(index), "!=", ZERO), { cause: "totalOverflow", type }, span);
  return word(index + 1);
}

function variableOf(unit: ContractUnit): string {
  return unit.stateVariable(
    "watched totals",
    "_watchedTotals",
    "uint256[] private",
    "The high and the low word of each total that only invariants ask for.",
  );
}
