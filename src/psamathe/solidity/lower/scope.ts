import type { Routine, Variable } from "../../core/program.ts";
import { heldType } from "../../core/type-facts.ts";
import { NOTHING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Cell } from "../cells/cell.ts";
import { Body } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import type { Code } from "../tree/code.ts";
import { localType } from "../values/memory-type.ts";
import { NO_USAGE } from "./usage.ts";
import type { Usage } from "./usage.ts";

/** What code needs to know of its routine. A `try` block has a setting of its own. */
export interface Setting {
  readonly name: string;
  /** A transaction that calls out has the role of a constructor that calls it. */
  readonly role: Routine["role"];
  readonly usage: Usage;
  readonly result: Type;
  /** Inside a `try` block the contract has called itself, so these stand in for `msg`. */
  readonly sender?: Code;
  readonly payment?: Code;
  /** Ends the routine. */
  readonly leave: (scope: Scope, result?: Code) => void;
}

export const OUTSIDE_ROUTINES: Setting = {
  name: "",
  role: "transformer",
  usage: NO_USAGE,
  result: NOTHING,
  leave: () => undefined,
};

/** The body of a function that runs the program's own code. */
export class Scope extends Body {
  private readonly cells = new Map<Variable, Cell>();

  constructor(
    unit: ContractUnit,
    readonly setting: Setting,
  ) {
    super(unit);
  }

  /** An asset slot whose vacancy the checker always knows needs no array around it. */
  typeOf(variable: Variable): Type {
    return variable.mayBeVacant || this.file.isTraced ? heldType(variable.type) : variable.type;
  }

  isChanged(variable: Variable): boolean {
    return this.setting.usage.changed.has(variable);
  }

  bind(variable: Variable, cell: Cell): Cell {
    const isStable = !cell.layout && !this.isChanged(variable);
    const bound = { ...cell, code: { ...cell.code, isStable } };
    this.cells.set(variable, bound);
    return bound;
  }

  /** `value` has the variable's `typeOf`. */
  declareVariable(variable: Variable, value?: Code): Cell {
    const type = this.typeOf(variable);
    const name =
      variable.role === "payment" ? "payment" : variable.name === "_" ? "element" : variable.name;
    const isFromSource = variable.role === "local" && name === variable.name;
    return this.bind(variable, {
      type,
      code: this.declare(name, localType(this.file, type), value, isFromSource),
    });
  }

  cellOf(variable: Variable): Cell {
    const cell = this.cells.get(variable) ?? this.unit.fields.get(variable);
    if (!cell) throw new Error(`${variable.name} is used outside its scope`);
    return cell;
  }
}
