// The calculus has a map from variables to locations, and a store from locations to values. A
// `Frame` is the first, and a `Machine` holds the second, with the rest of the chain.
import type { Contract, Event, Expression, Routine, Variable } from "../core/program.ts";
import { GAS_KEPT_BY_CALLER, MOST_ROUNDS } from "../report/gas.ts";
import type { Probe } from "../report/probe.ts";
import type { Typed, Value } from "../report/value.ts";
import type { Observer } from "./observer.ts";
import { Revert } from "./revert.ts";
import { balanceKey } from "./store-keys.ts";
import { number } from "./values.ts";

/** A contract, and the others of its program, which it may deploy. */
export interface Code {
  readonly contract: Contract;
  readonly others: readonly Contract[];
}

/** The chain between transactions. */
export interface ChainState {
  readonly store: ReadonlyMap<string, Value>;
  readonly code: ReadonlyMap<string, Code>;
}

export interface Emitted {
  readonly event: Event;
  readonly args: readonly Value[];
  readonly address: string;
}

/** A call, a payment or a deployment, as the EVM would get it. */
export interface Sent {
  readonly sender: string;
  readonly to: string;
  readonly payment: bigint;
  /** Of a deployment, only the arguments. */
  readonly data: string;
  readonly isDeployment?: boolean;
}

/** What happened, whether or not it was undone. */
export type HistoryEntry =
  | { readonly kind: "enter" }
  | { readonly kind: "exit"; readonly failure?: Revert }
  // Each `send` has an `answer`, with all that the message did between them.
  | { readonly kind: "send"; readonly sent: Sent }
  | { readonly kind: "answer"; readonly answer: () => string; readonly failure?: Revert }
  | { readonly kind: "event"; readonly emitted: Emitted }
  | { readonly kind: "deploy"; readonly address: string; readonly code: Code }
  | { readonly kind: "probe"; readonly address: string; readonly probe: Probe<Typed> };

export interface Location {
  readonly get: () => Value;
  readonly set: (value: Value) => void;
}

export interface Frame {
  readonly machine: Machine;
  readonly self: string;
  readonly code: Code;
  readonly sender: string;
  readonly payment: bigint;
  /** That of the running routine, except that a constructor passes its own to the transactions it calls. */
  readonly role: Routine["role"];
  readonly variables: Map<Variable, Location>;
  /** Is shown the value of each expression. */
  readonly watch?: (node: Expression, value: Value) => void;
}

/** Views can call each other across contracts without end, and here no gas would stop them. */
const DEEPEST_CALL = 100;
const MOST_STEPS = 5_000_000;

/** Each round of a loop allows so many more steps, so that an endless one ends by its rounds. */
const STEPS_PER_ROUND = 50;
/** A change copies its collection, which takes a step for so many elements. */
const ELEMENTS_PER_STEP = 64;

/** Data that doubles in a loop fills the memory in few steps. Gas pays for about a third of this. */
const MOST_WORDS = 250_000;
/** So many words of each value are not counted: the limit on steps bounds those. */
const FREE_WORDS = 8;
const WORD_BYTES = 32;

/** One transaction, while it runs. */
export class Machine {
  store: ReadonlyMap<string, Value>;
  code: ReadonlyMap<string, Code>;
  readonly events: Emitted[] = [];
  readonly history: HistoryEntry[] = [];
  /** How many flows have begun. */
  flows = 0;
  /** A call that its caller takes for a view is running, so the chain may not be written to. */
  isReadOnly = false;
  /** A transaction whose loops take more has run out of gas. */
  mostRounds = MOST_ROUNDS;
  /** The work done so far. */
  steps = 0;
  private isPeeking = false;
  /** `store`, if no earlier state shares it. The first write makes that copy. */
  private ownStore?: Map<string, Value>;
  private readonly mostSteps: number;
  private locals: Value[] = [];
  private depth = 0;
  private rounds = 0;
  private words = 0;

  constructor(
    { store, code }: ChainState,
    readonly clock: { readonly block: number; readonly time: number },
    /** With one, the history has only the deployments, and no quantity is asserted. */
    readonly observer?: Observer,
  ) {
    this.store = store;
    this.code = code;
    this.mostSteps = observer?.mostSteps ?? MOST_STEPS;
  }

  write(key: string, value: Value): void {
    this.writable().set(key, value);
  }

  erase(key: string): void {
    this.writable().delete(key);
  }

  private writable(): Map<string, Value> {
    this.store = this.ownStore ??= new Map(this.store);
    return this.ownStore;
  }

  stored(key: string, initial: Value): Location {
    return {
      get: () => this.store.get(key) ?? initial,
      set: (value) => {
        this.requireWritable();
        this.write(key, value);
      },
    };
  }

  record(entry: HistoryEntry): void {
    if (!this.observer) this.history.push(entry);
  }

  /** The EVM refuses any write in a view, even one that changes nothing, and burns the gas. */
  requireWritable(): void {
    if (this.isReadOnly) throw new Revert({ cause: "viewChanged" }, 0);
  }

  readOnly<Result>(run: () => Result): Result {
    const before = this.isReadOnly;
    this.isReadOnly = true;
    try {
      return run();
    } finally {
      this.isReadOnly = before;
    }
  }

  /** Asks what only a report needs, so its calls are none of the program's. */
  peeking<Result>(run: () => Result): Result {
    const before = this.isPeeking;
    this.isPeeking = true;
    try {
      return run();
    } finally {
      this.isPeeking = before;
    }
  }

  /** Writes a message and its answer into the history. */
  sending<Result>(sent: Sent, run: () => Result, encode: (result: Result) => string): Result {
    if (this.isPeeking || this.observer) return run();
    this.history.push({ kind: "send", sent });
    try {
      const result = run();
      this.history.push({ kind: "answer", answer: () => encode(result) });
      return result;
    } catch (failure) {
      if (failure instanceof Revert)
        this.history.push({ kind: "answer", answer: () => "0x", failure });
      throw failure;
    }
  }

  emit(emitted: Emitted): void {
    this.events.push(emitted);
    this.record({ kind: "event", emitted });
  }

  allocate(initial: Value): Location {
    const index = this.locals.push(initial) - 1;
    return {
      get: () => this.locals[index] ?? initial,
      set: (value) => (this.locals[index] = value),
    };
  }

  /** Changes a number in the store, and gives the result. */
  add(key: string, amount = 0n): bigint {
    const sum = number(this.store.get(key) ?? 0n) + amount;
    if (amount !== 0n) this.write(key, sum);
    return sum;
  }

  transfer(from: string, to: string, wei: bigint): void {
    if (wei === 0n) return;
    this.add(balanceKey(from), -wei);
    this.add(balanceKey(to), wei);
  }

  step(): void {
    if (++this.steps > this.mostSteps || this.depth > DEEPEST_CALL)
      throw new Revert({ cause: "endless" });
  }

  /** Counts the work of changing a place that holds `contents`. */
  noteChange(contents: Value): void {
    if (typeof contents === "object") this.steps += contents.length / ELEMENTS_PER_STEP;
  }

  /** Counts the size of a value that is moved, logged or built. */
  noteData(value: Value): void {
    const before = this.words;
    this.countWords(value);
    this.words = Math.max(before, this.words - FREE_WORDS);
  }

  private countWords(value: Value): void {
    if (typeof value === "object") for (const part of value) this.countWords(part);
    this.words += typeof value === "string" ? Math.max(1, value.length / WORD_BYTES) : 1;
    if (this.words > MOST_WORDS) throw new Revert({ cause: "endless" });
  }

  /** Runs one round of a loop, whose variables end with it. */
  round<Result>(run: () => Result): Result {
    if (++this.rounds > this.mostRounds) throw new Revert({ cause: "tooManyRounds" }, 0);
    if (this.observer) this.step();
    else this.steps -= STEPS_PER_ROUND;
    const outer = this.locals.length;
    const result = run();
    this.locals.length = outer;
    return result;
  }

  /** Runs a call or a `try` block. If it fails, all is as it was before. */
  atomically<Result>(run: () => Result): Result {
    const before = { store: this.store, code: this.code, locals: [...this.locals] };
    this.ownStore = undefined;
    const emitted = this.events.length;
    this.record({ kind: "enter" });
    this.depth++;
    try {
      const result = run();
      this.record({ kind: "exit" });
      return result;
    } catch (failure) {
      if (failure instanceof Revert) {
        this.record({ kind: "exit", failure });
        failure.gasLeft += (1 - failure.gasLeft) * GAS_KEPT_BY_CALLER;
      }
      ({ store: this.store, code: this.code, locals: this.locals } = before);
      this.ownStore = undefined;
      this.events.length = emitted;
      throw failure;
    } finally {
      this.depth--;
    }
  }
}
