// The state variables for a contract's fields, and for the totals that it counts.
import type { SourceLocation } from "../../../text/span.ts";
import type { Variable } from "../../core/program.ts";
import { elementOf, heldType, isToken, shapeOf } from "../../core/type-facts.ts";
import { typeName } from "../../core/type-name.ts";
import { BOOL, NAT } from "../../core/types.ts";
import type { NamedType, Type } from "../../core/types.ts";
import { boundOf } from "../cells/amounts.ts";
import { Layout } from "../cells/layout.ts";
import { ContractUnit } from "../contract-unit.ts";
import { titleCase } from "../names.ts";
import { READS, text } from "../tree/code.ts";
import { isOption, isWord } from "../values/memory-type.ts";
import type { Bound } from "./bounds.ts";
import { relyOn } from "./ether-limit.ts";
import { mayHaveImmutables } from "./immutables.ts";
import { packSlots, storedBits } from "./packing.ts";
import type { Packable } from "./packing.ts";

interface Planned extends Packable {
  readonly name: string;
  readonly layout: Layout;
  readonly isImmutable: boolean;
  readonly bound?: Bound;
  /** For a slot whose flag is a variable of its own: the name of that. */
  readonly flag?: string;
  readonly isFlag?: boolean;
  readonly comment?: string;
  readonly span?: SourceLocation;
}

export function declareState(unit: ContractUnit): void {
  const { contract, survey } = unit;
  const planned = [
    ...contract.fields.flatMap((field) => withFlagApart(unit, planField(unit, field))),
    ...[...survey.counted.values()].map((type) => planSupply(unit, type)),
  ];
  const immutables = planned.filter(({ isImmutable }) => isImmutable);
  const stored = planned.filter(({ isImmutable }) => !isImmutable);
  for (const variable of immutables) declare(unit, variable, false);
  for (const slot of packSlots(stored, survey.usedTogether))
    for (const variable of slot) declare(unit, variable, variable.isNarrowed && slot.length > 1);
}

function planField(unit: ContractUnit, field: Variable): Planned {
  const layout = new Layout(unit, heldType(field.type), [field.name]);
  const { type } = layout;
  return {
    key: field,
    name: unit.names.claim(field.name),
    layout,
    isImmutable: isWord(type) && unit.survey.setOnCreate.has(field) && mayHaveImmutables(unit),
    ...width(type, shapeOf(type) === "amount" ? boundOf(unit, type, field) : undefined),
    comment: field.doc,
    span: field.span,
  };
}

/** A token's id fills its word, so the flag of its slot is better off beside other fields. A pointer needs the two together. */
function withFlagApart(unit: ContractUnit, field: Planned): Planned[] {
  const { key, layout } = field;
  const holdsId = isOption(layout.type) && isToken(elementOf(layout.type).type);
  if (!holdsId || layout.has("lent")) return [field];
  const name = unit.names.claim(`_has${titleCase(field.name)}`);
  const flag = { key, name, layout, isImmutable: false, isFlag: true, ...width(BOOL) };
  return [{ ...field, flag: name }, flag];
}

function planSupply(unit: ContractUnit, type: NamedType): Planned {
  const name = unit.names.claim(`_total${titleCase(typeName(type))}`);
  return {
    key: type.id,
    name,
    layout: new Layout(unit, NAT, [name]),
    isImmutable: false,
    ...width(NAT, unit.survey.bounds.of(type.id)),
    comment: `How much ${typeName(type)} ${isToken(type) ? "this contract's places hold" : "exists"}.`,
  };
}

function width(type: Type, bound?: Bound): Pick<Planned, "bits" | "isNarrowed" | "bound"> {
  const bits = Math.min(storedBits(type), Math.ceil((bound?.bits ?? Infinity) / 8) * 8);
  return { bits, isNarrowed: bits < storedBits(type), bound };
}

function declare(unit: ContractUnit, variable: Planned, narrows: boolean): void {
  const { key, name, layout, bits, isImmutable, bound, flag, span } = variable;
  if (variable.isFlag) return void unit.state.push({ declaration: `bool private ${name}` });
  const cell = {
    type: layout.type,
    code: text(name, READS),
    layout,
    narrowedTo: narrows ? bits : undefined,
    flag: flag === undefined ? undefined : text(flag, READS),
  };
  if (typeof key === "string") unit.supplies.set(key, cell);
  else unit.fields.set(key, cell);
  if (narrows && bound) relyOn(unit, bound);

  const type = narrows ? `uint${bits}` : (flag === undefined ? layout : layout.item).solidityType;
  const comment = [variable.comment, locationNote(layout)].filter(Boolean).join("\n") || undefined;
  const declaration = `${type} private ${isImmutable ? "immutable " : ""}${name}`;
  const why = layout.type.kind === "ether" ? "wide enough for all ether" : "never needs more bits";
  unit.state.push({
    declaration: layout.isUnused ? undefined : declaration,
    comment,
    note: narrows ? `${why}, and shares a slot` : undefined,
    span,
  });
}

function locationNote(layout: Layout): string | undefined {
  const element = layout.innermostSet.tracked;
  if (!element) return undefined;
  const start = layout.isUnused
    ? `The field ${layout.path[0]} needs no storage of its own.`
    : "Only how many there are.";
  return `${start} Each ${typeName(element)} has a word that says where it is.`;
}
