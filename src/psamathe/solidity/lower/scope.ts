import type { Expression, Routine, Variable } from "../../core/program.ts";
import { elementOf, heldType } from "../../core/type-facts.ts";
import { NOTHING } from "../../core/types.ts";
import type { Type } from "../../core/types.ts";
import type { Cell } from "../cells/cell.ts";
import { Body } from "../contract-unit.ts";
import type { ContractUnit } from "../contract-unit.ts";
import { titleCase } from "../names.ts";
import { text } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { isOption, localType } from "../values/memory-type.ts";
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
  /** In a `try` block: jumps in a loop that is around the block, and so in another function. */
  readonly jumpOut?: (scope: Scope, kind: Jump) => void;
}

export type Jump = "break" | "continue";

type Watcher = (node: Expression, code: Code) => Code;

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
  private openLoops = 0;
  /** Is shown the code of each expression, and gives the code to use in its place. */
  watch: Watcher = (_node, code) => code;

  constructor(
    unit: ContractUnit,
    readonly setting: Setting,
  ) {
    super(unit, setting.name);
  }

  /** An asset slot whose vacancy the checker always knows is only its value. */
  typeOf(variable: Variable): Type {
    return variable.mayBeVacant || this.file.isTraced ? heldType(variable.type) : variable.type;
  }

  isChanged(variable: Variable): boolean {
    return this.setting.usage.changed.has(variable);
  }

  bind(variable: Variable, cell: Cell): Cell {
    const isStable = !cell.layout && !cell.flag && !this.isChanged(variable);
    const bound = { ...cell, code: { ...cell.code, isStable } };
    this.cells.set(variable, bound);
    return bound;
  }

  /** `value` has the variable's `typeOf`. */
  declareVariable(variable: Variable, value?: Code): Cell {
    const type = this.typeOf(variable);
    const { name, isFromSource } = namingOf(variable);
    const traits = {
      isFromSource,
      isFixed: variable.role === "temporary" && value !== undefined && !this.isChanged(variable),
    };
    return this.bind(variable, {
      type,
      code: this.declare(name, localType(this.file, type), value, traits),
    });
  }

  /** A variable that starts empty. A slot that may be vacant gets a flag, where that will do. */
  declareEmpty(variable: Variable): Cell {
    const type = this.typeOf(variable);
    const mayBeVacant = isOption(type) && (variable.mayBeVacant || isOption(variable.type));
    if (!mayBeVacant || this.setting.usage.passedWhole.has(variable))
      return this.declareVariable(variable);
    const { name, isFromSource } = namingOf(variable);
    const flag = this.declare(`has${titleCase(name)}`, "bool");
    const content = localType(this.file, elementOf(type).type);
    const code = this.declare(name, content, undefined, { isFromSource });
    return this.bind(variable, { type, code, flag });
  }

  watching(watch: Watcher, lower: () => Code): Code {
    const outer = this.watch;
    this.watch = watch;
    const code = lower();
    this.watch = outer;
    return code;
  }

  inLoop(write: () => void): void {
    this.openLoops++;
    write();
    this.openLoops--;
  }

  jump(kind: Jump): void {
    if (this.openLoops > 0) this.add({ kind: "line", code: text(kind), leaves: true, jumps: kind });
    else this.setting.jumpOut?.(this, kind);
  }

  cellOf(variable: Variable): Cell {
    const cell = this.cells.get(variable) ?? this.unit.fields.get(variable);
    if (!cell) throw new Error(`${variable.name} is used outside its scope`);
    return cell;
  }
}

function namingOf({ role, name }: Variable): { name: string; isFromSource: boolean } {
  if (role === "payment") return { name: "payment", isFromSource: false };
  if (name === "_") return { name: "element", isFromSource: false };
  return { name, isFromSource: role === "local" || role === "loop" };
}
