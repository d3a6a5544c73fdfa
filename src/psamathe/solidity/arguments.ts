import { selectorType, shapeOf } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";
import { typeAsNamed } from "../report/value.ts";
import type { Body } from "./contract-unit.ts";
import type { FileUnit, Struct } from "./file-unit.ts";
import type { Member } from "./names.ts";
import { arePacked } from "./sites.ts";
import type { Datum } from "./sites.ts";
import type { Code } from "./tree/code.ts";
import { memoryType } from "./values/memory-type.ts";
import { fillStruct } from "./values/records.ts";

/** A run-time value that a failure or a probe reports. */
export interface Reported {
  readonly type: Type;
  readonly code: Code;
  /** The type to spell it as, which has the same ABI encoding. */
  readonly shownAs?: Type;
}

/** A selector's value, shown as the element that it names. */
export function naming(value: Code, element: Type): Reported {
  return { type: selectorType(element), code: value, shownAs: typeAsNamed(element) };
}

/** Gathers the values that have to be passed, each once. */
export class Arguments {
  readonly values: (Reported & { readonly name: string })[] = [];

  /** With `passesAll`, literals and repeats are passed too, for an error whose sites differ in them. */
  constructor(private readonly passesAll = false) {}

  readonly add = ({ type, code, shownAs = type }: Reported, field: string): Datum => {
    if (code.literal !== undefined && !this.passesAll)
      return { type: shownAs, value: code.literal };
    const isSame = (other: Reported): boolean => other.code.parts === code.parts;
    const index = this.passesAll ? -1 : this.values.findIndex(isSame);
    const name = parameterName(field, shownAs);
    return {
      type: shownAs,
      index: index >= 0 ? index : this.values.push({ type, code, name }) - 1,
    };
  };

  members(file: FileUnit): Member[] {
    return file.names.members(
      this.values.map(({ type, name }) => ({ name, type: memoryType(file, type) })),
    );
  }

  /** The struct that holds them, if they are too many to pass one by one. */
  pack(file: FileUnit): Struct | undefined {
    if (!arePacked(this.values)) return undefined;
    const members = this.members(file);
    return file.struct(JSON.stringify(members), () => ({ name: "Details", members }));
  }

  codes(body: Body): Code[] {
    const codes = this.values.map(({ code }) => code);
    const pack = this.pack(body.file);
    return pack ? [fillStruct(body, pack, codes)] : codes;
  }
}

const PARAMETER_NAMES: Readonly<Record<string, string>> = {
  what: "item",
  from: "fromKey",
  to: "toKey",
  place: "key",
  address: "target",
  before: "balanceBefore",
  after: "balanceAfter",
};

function parameterName(field: string, type: Type): string {
  if (field === "what" && shapeOf(type) === "amount") return "amount";
  return PARAMETER_NAMES[field] ?? field;
}
