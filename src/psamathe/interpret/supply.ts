import type { Contract } from "../core/program.ts";
import { totalsOf } from "../core/reach.ts";
import { isRegistered } from "../core/type-facts.ts";
import { MAX_NAT } from "../core/types.ts";
import type { NamedType } from "../core/types.ts";
import { partsOf } from "../report/parts.ts";
import { spellValue } from "../report/value.ts";
import type { Typed, Value } from "../report/value.ts";
import type { Frame } from "./machine.ts";
import { Revert } from "./revert.ts";
import type { Reason } from "./revert.ts";
import { supplyKey } from "./store-keys.ts";
import { convert, number } from "./values.ts";

function existenceKey({ self }: Frame, type: NamedType, value: Value): string {
  return `${self} exists ${type.id} ${spellValue({ type, value }, (address) => address)}`;
}

export function create(
  frame: Frame,
  type: NamedType,
  content: Typed,
  overflow = (what: Typed): Reason => ({ cause: "supplyOverflow", what }),
): Value {
  const { machine } = frame;
  const what = { type, value: convert(content.value, content.type, type) };
  if (isRegistered(type) && machine.add(existenceKey(frame, type, what.value), 1n) > 1n)
    throw new Revert({ cause: "exists", what });
  noteSupplyChange(frame, type);
  const supply = machine.add(
    supplyKey(frame.self, type.id),
    type.fungible ? number(what.value) : 1n,
  );
  if (supply > MAX_NAT && usesTotal(frame.code.contract, type))
    throw Object.assign(new Revert(overflow(what)), { isOfTotal: true });
  return what.value;
}

export function consume(frame: Frame, what: Typed): void {
  for (const { type, value } of assetsIn(what)) {
    noteSupplyChange(frame, type);
    if (isRegistered(type)) frame.machine.add(existenceKey(frame, type, value), -1n);
    frame.machine.add(supplyKey(frame.self, type.id), type.fungible ? -number(value) : -1n);
  }
}

/** The interpreter counts every asset, but a contract stores only what it needs to know. */
function noteSupplyChange({ machine, code }: Frame, type: NamedType): void {
  if (machine.isReadOnly && (isRegistered(type) || usesTotal(code.contract, type)))
    machine.requireWritable();
}

export function assetsIn(whole: Typed): { type: NamedType; value: Value }[] {
  return partsOf(whole).flatMap(({ type, value }) =>
    type.kind === "named" && type.asset ? [{ type, value }] : [],
  );
}

function usesTotal(contract: Contract, type: NamedType): boolean {
  return totalsOf(contract).counted.has(type.id);
}

export function supplyOf({ machine, self }: Frame, type: NamedType): bigint {
  const supply = machine.add(supplyKey(self, type.id));
  if (supply > MAX_NAT) throw new Revert({ cause: "totalOverflow", type });
  return supply;
}
