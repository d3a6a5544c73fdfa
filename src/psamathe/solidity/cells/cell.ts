import { elementOf, heldType } from "../../core/type-facts.ts";
import { typeKey } from "../../core/type-name.ts";
import type { Type } from "../../core/types.ts";
import type { Body, Helper } from "../contract-unit.ts";
import { call, fingerprint, READS, sol, withEffect, WRITES } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { localType, typeWord } from "../values/memory-type.ts";
import { fieldType, memberName } from "../values/records.ts";
import type { Layout, Part } from "./layout.ts";

/** Somewhere that a value is kept: in storage if it has a layout, and else in memory. */
export interface Cell {
  /** A `heldType`, except for a variable whose vacancy the checker always knows. */
  readonly type: Type;
  /** Can be assigned to, and evaluated any number of times. */
  readonly code: Code;
  readonly layout?: Layout;
  /** `code` is a storage pointer, which Solidity cannot assign through or delete. */
  readonly isPointer?: boolean;
  /** It is a state variable that is declared with only this many bits, since it never needs more. */
  readonly narrowedTo?: number;
  /** It is a slot that is kept as two variables, and `code` is only its value (`slot.ts`). */
  readonly flag?: Code;
  /** It is `l[key]` for a linking in storage, whose index changes with every element that comes or goes. */
  readonly link?: { readonly linking: Stored; readonly key: Code };
  /** It is a set that is told apart from the others in its map only by this key. */
  readonly key?: Code;
  /** What leaves it goes straight to a place that sets its location, so leaving need not. */
  readonly skipsLocation?: boolean;
}

export type Stored = Cell & { readonly layout: Layout };

export function isStored(cell: Cell): cell is Stored {
  return cell.layout !== undefined;
}

/** Code that looks inside the cell. */
export function inside(cell: Cell, code: Code): Code {
  return cell.layout ? withEffect(code, READS) : code;
}

/** Code that changes the cell. */
export function changing(cell: Cell, code: Code): Code {
  return cell.layout ? withEffect(code, WRITES) : code;
}

export function assign(body: Body, cell: Cell, value: Code): void {
  if (isStored(cell)) body.line(changing(cell, sol`${cell.code} = ${narrowedFor(cell, value)}`));
  else body.assign(cell.code, value);
}

/** A number that is known to fit the cell, as Solidity lets it be stored there. */
export function narrowedFor({ narrowedTo }: Cell, number: Code): Code {
  if (narrowedTo === undefined) return number;
  const { literal } = number;
  if (typeof literal === "bigint" && literal >> BigInt(narrowedTo) > 0n)
    return call(`uint${narrowedTo}`, [call("uint256", [number])]);
  return /^\d/.test(fingerprint(number)) && literal !== undefined
    ? number
    : call(`uint${narrowedTo}`, [number]);
}

export function fieldCell(body: Body, record: Cell, name: string): Cell {
  const type = heldType(fieldType(record.type, name));
  const member = record.layout?.fieldName(name) ?? memberName(body.file, record.type, name);
  return {
    type,
    code: inside(record, sol`${record.code}.${member}`),
    layout: record.layout?.child(name, type),
  };
}

/** An element of a cell that Solidity keeps as an array. */
export function itemCell(array: Cell, index: Code): Cell {
  return {
    type: elementOf(array.type).type,
    code: inside(array, sol`${array.code}[${index}]`),
    layout: array.layout?.item,
  };
}

export function arrayLength(array: Cell): Code {
  return inside(array, sol`${array.code}.length`);
}

/** A member of the struct that a set or map is kept in. */
export function partOf(cell: Stored, name: Part): Code {
  return inside(cell, sol`${cell.code}.${cell.layout.memberName(name)}`);
}

type CellHelper<Parameter extends string> = Pick<
  Helper<Parameter>,
  "result" | "mayFail" | "doc"
> & {
  readonly parameters: Readonly<Record<Parameter, string>>;
  readonly write: (body: Body, cell: Cell, parameters: Readonly<Record<Parameter, Code>>) => void;
};

/** Calls a helper that takes the cell first. There is one for each layout, or each type in memory. */
export function cellHelper<Parameter extends string>(
  outer: Body,
  verb: string,
  cell: Cell,
  args: readonly Code[],
  describe: () => CellHelper<Parameter>,
): Code {
  const { type, layout } = cell;
  const key = `${verb} ${layout ? `storage ${layout.shapeId}` : typeKey(type)}`;
  return outer.unit.helper(key, [cell.code, ...args], (): Helper<Parameter | "self"> => {
    const { write, parameters, ...rest } = describe();
    const self = layout ? `${layout.solidityType} storage` : localType(outer.file, type);
    return {
      ...rest,
      name: `_${verb}${layout?.word ?? typeWord(outer.file, type)}`,
      parameters: { self, ...parameters },
      write: (body, codes) =>
        write(body, { type, code: codes.self, layout, isPointer: layout !== undefined }, codes),
    };
  });
}

/** Adds 1 to a count of elements, or takes 1 away. */
export function recount(body: Body, count: Code, change: "++" | "--"): void {
  body.unchecked(
    withEffect(sol`${change}${count}`, WRITES),
    change === "++" ? "counting by ones never overflows" : "it was counted when it came",
  );
}
