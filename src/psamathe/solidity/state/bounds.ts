// A number that only ever grows by small steps cannot overflow, for there is no time to take enough
// of them. This finds such numbers.
import type {
  Contract,
  Expression,
  Place,
  Routine,
  Statement,
  Variable,
} from "../../core/program.ts";
import { bitsOf } from "../../core/type-facts.ts";
import type { NamedType } from "../../core/types.ts";
import { walkStatements } from "../../core/walk.ts";
import type { StateKey } from "./survey.ts";

/** Each step costs gas, and Ethereum would take more than 100,000 years to burn 2⁶⁴ of that. */
const STEP_COUNT_BITS = 64;

/** All of Ethereum's ether fits 87 bits. A contract that relies on this refuses to hold more. */
export const ETHER_BITS = 96;

/** A number stays below 2 to the power of `bits`. */
export interface Bound {
  readonly bits: number;
  /** It holds only as long as ether fits `ETHER_BITS`. */
  readonly dependsOnEther: boolean;
  /** It is the total of an asset that is all made in one step. */
  readonly isMadeOnce?: boolean;
}

const NO_BOUND: Bound = { bits: Infinity, dependsOnEther: false };

function ofNumber(number: bigint): Bound {
  return { bits: number.toString(2).length, dependsOnEther: false };
}

export class Bounds {
  /** The largest step of each plain field, and of each asset type's total. */
  private readonly steps = new Map<StateKey, Bound>();
  private readonly firstValues = new Map<Variable, Expression>();
  private readonly changed = new Set<Variable>();

  private readonly stepCounts = new Map<StateKey, number>();
  /** The asset types that only one flow makes, which runs once. */
  private readonly madeOnce = new Map<StateKey, NamedType>();

  /** `routines` are all that the contract can run. No asset reaches it from elsewhere, but ether and its tokens. */
  constructor(routines: readonly Routine[], { onCreate, tokens }: Contract) {
    for (const { type } of tokens) this.step(type.id, type.fungible ? NO_BOUND : ofNumber(1n));
    for (const { body } of routines) this.findVariables(body);
    for (const { body } of routines) this.findSteps(body);
    // Nothing calls a constructor, and its outermost statements are in no loop or stage.
    for (const node of onCreate?.body ?? []) {
      if (node.kind !== "flow" || node.source.kind !== "new" || node.source.each) continue;
      const { type } = node.source;
      if (type.fungible && this.stepCounts.get(type.id) === 1) this.madeOnce.set(type.id, type);
    }
  }

  /** Of the total of an asset type, or of each plain amount in a field. */
  of(key: StateKey): Bound {
    const step = this.steps.get(key) ?? ofNumber(0n);
    const once = this.madeOnce.get(key);
    if (once) return { bits: bitsOf(once), dependsOnEther: false, isMadeOnce: true };
    return { ...step, bits: step.bits + STEP_COUNT_BITS };
  }

  private findVariables(body: readonly Statement[]): void {
    walkStatements(body, {
      statement: (node) => {
        if (node.kind === "declare" && node.value) this.firstValues.set(node.variable, node.value);
      },
      place: ({ root }, changes) => {
        if (changes) this.changed.add(root);
      },
    });
  }

  /** A change that is not known to be a small step counts as one of any size. */
  private findSteps(body: readonly Statement[]): void {
    const known = new Map<Place, Bound>();
    const create = (type: NamedType, content: Expression): void =>
      this.step(type.id, type.fungible ? this.sizeOf(content) : ofNumber(1n));
    walkStatements(body, {
      statement: (node) => {
        if (node.kind === "assign") known.set(node.place, this.sizeOf(node.value));
        if (node.kind !== "flow") return;
        const { source, stages, destination } = node;
        if (source.kind === "new") create(source.type, source.content);
        if (source.kind === "place") known.set(source.place, ofNumber(0n));
        if (destination.kind !== "place") return;
        const isStraight = source.kind === "value" && stages.length === 0;
        known.set(destination.place, isStraight ? this.sizeOf(source.value) : NO_BOUND);
      },
      expression: (node) => {
        if (node.kind === "create") create(node.type, node.content);
      },
      place: (place, changes) => {
        if (changes && place.root.role === "field")
          this.step(place.root, known.get(place) ?? NO_BOUND);
      },
    });
  }

  private step(key: StateKey, step: Bound): void {
    this.stepCounts.set(key, (this.stepCounts.get(key) ?? 0) + 1);
    const largest = this.steps.get(key) ?? step;
    this.steps.set(key, {
      bits: Math.max(largest.bits, step.bits),
      dependsOnEther: largest.dependsOnEther || step.dependsOnEther,
    });
  }

  private sizeOf(expression: Expression): Bound {
    let node = expression;
    for (let same = this.sameAs(node); same; same = this.sameAs(node)) node = same;
    if (node.kind === "literal" && typeof node.value === "bigint") return ofNumber(node.value);
    const isPayment = node.kind === "environment" && node.name === "value";
    return isPayment ? { bits: ETHER_BITS, dependsOnEther: true } : NO_BOUND;
  }

  /** Another expression that always has the same value. */
  private sameAs(node: Expression): Expression | undefined {
    if (node.kind === "constant") return node.constant.value;
    if (node.kind === "convert") return node.value;
    if (node.kind !== "read" || node.place.steps.length > 0) return undefined;
    return this.changed.has(node.place.root) ? undefined : this.firstValues.get(node.place.root);
  }
}
