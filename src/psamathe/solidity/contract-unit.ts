import type { SourceLocation } from "../../text/span.ts";
import { nodeId } from "../core/identity.ts";
import type { Contract, Routine, Variable } from "../core/program.ts";
import type { Cell } from "./cells/cell.ts";
import type { FileUnit } from "./file-unit.ts";
import type { Names } from "./names.ts";
import { surveyOf } from "./state/survey.ts";
import type { Survey } from "./state/survey.ts";
import { call, codeOf, PURE, READS, withEffect } from "./tree/code.ts";
import type { Code, Effect, Local } from "./tree/code.ts";
import { effectOf } from "./tree/statement.ts";
import type { SolidityFunction } from "./tree/statement.ts";
import { Writer } from "./tree/writer.ts";

/** The body of one function, and the contract that it is in. */
export class Body extends Writer {
  constructor(
    readonly unit: ContractUnit,
    readonly routineName = "",
  ) {
    super();
  }

  get file(): FileUnit {
    return this.unit.file;
  }
}

export interface Callable {
  readonly name: string;
  readonly effect: Effect;
  readonly mayFail: boolean;
}

export interface Helper<Parameter extends string> {
  readonly name: string;
  readonly doc?: string;
  /** From each name to its Solidity type. */
  readonly parameters: Readonly<Record<Parameter, string>>;
  readonly result?: string;
  readonly mayFail?: boolean;
  readonly write: (body: Body, parameters: Readonly<Record<Parameter, Code>>) => void;
}

export interface StateVariable {
  /** The declaration, without its semicolon. Absent for a field that needs none. */
  readonly declaration?: string;
  readonly comment?: string;
  /** Stands beside the declaration. */
  readonly note?: string;
  readonly span?: SourceLocation;
}

export function invoke({ name, effect, mayFail }: Callable, args: readonly Code[]): Code {
  const code = withEffect(call(name, args), effect);
  return mayFail ? { ...code, mayFail } : code;
}

export function mutability(effect: Effect): string[] {
  return effect === PURE ? ["pure"] : effect === READS ? ["view"] : [];
}

/** One contract of the output, while it is put together. */
export class ContractUnit {
  readonly state: StateVariable[] = [];
  readonly modifiers: SolidityFunction[] = [];
  /** The program's routines, and then what the compiler adds to them. */
  readonly routines: SolidityFunction[] = [];
  readonly helpers: SolidityFunction[] = [];
  readonly hiddenFunctions: string[] = [];
  /** The function of a traced build that reports its fields. */
  inspection?: string;
  /** Its functions that test the invariants. */
  readonly invariants: string[] = [];
  readonly fields = new Map<Variable, Cell>();
  readonly fieldNamed: ReadonlyMap<string, Variable>;
  /** The totals that it counts, by the `id` of their type. */
  readonly supplies = new Map<string, Cell>();
  readonly survey: Survey;
  /** For the events that are not emitted by their bare name. */
  readonly eventNames = new Map<string, string>();
  /** For each routine, the combinations of storage pointers for which it has a function. */
  readonly pointerVariants = new Map<Routine, Set<string>>();
  private readonly made = new Map<string, Callable>();
  private readonly stateNames = new Map<string, string>();

  constructor(
    readonly file: FileUnit,
    readonly contract: Contract,
    readonly names: Names,
    private readonly routineIds: Map<Routine, number>,
  ) {
    this.fieldNamed = new Map(contract.fields.map((field) => [field.name, field]));
    this.survey = surveyOf(contract);
  }

  demand(need: string): void {
    this.file.needs.demand(`${nodeId(this.contract)} ${need}`);
  }

  has(need: string): boolean {
    return this.file.needs.has(`${nodeId(this.contract)} ${need}`);
  }

  idOf(routine: Routine): number {
    const id = this.routineIds.get(routine) ?? this.routineIds.size;
    this.routineIds.set(routine, id);
    return id;
  }

  /** Makes a function once for each `key`. */
  once(key: string, make: () => Callable): Callable {
    const callable = this.made.get(key) ?? make();
    this.made.set(key, callable);
    return callable;
  }

  /** Declares a state variable of the compiler's own once for each `key`, and gives its name. */
  stateVariable(key: string, wanted: string, type: string, comment: string, initial = ""): string {
    const known = this.stateNames.get(key);
    if (known) return known;
    const name = this.names.claim(wanted);
    this.stateNames.set(key, name);
    this.state.push({ declaration: `${type} ${name}${initial}`, comment });
    return name;
  }

  /** As `stateVariable`, for a number that never changes. */
  constant(key: string, wanted: string, value: string, comment: string): string {
    return this.stateVariable(key, wanted, "uint256 private constant", comment, ` = ${value}`);
  }

  /** Calls a private function, which is written when it is first used. */
  helper<Parameter extends string>(
    key: string,
    args: readonly Code[],
    describe: () => Helper<Parameter>,
  ): Code {
    return invoke(
      this.once(key, () => this.writeHelper(describe())),
      args,
    );
  }

  private writeHelper({
    name: wanted,
    doc,
    parameters: types,
    result,
    mayFail = false,
    write,
  }: Helper<string>): Callable {
    const name = this.names.claim(wanted);
    const parameters = Object.entries(types).map(([wanted, type]): Local => ({ wanted, type }));
    const codes = Object.fromEntries(
      parameters.map((local) => [local.wanted, { ...codeOf(local), isStable: true }]),
    );
    const writer = new Body(this);
    const body = writer.capture(() => write(writer, codes));
    const effect = effectOf(body);
    this.helpers.push({
      head: `function ${name}`,
      doc,
      parameters,
      results: result ? [result] : [],
      attributes: ["private", ...mutability(effect)],
      body,
    });
    return { name, effect, mayFail };
  }
}
