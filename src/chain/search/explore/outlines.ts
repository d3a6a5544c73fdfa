// A state without its details: amounts are none, few or many, times past or future, and accounts nameless.
// States with one outline mostly allow the same moves, so the search keeps one of each.
import { START } from "../../session/session.ts";
import type { Deployment } from "../../session/types.ts";
import type { AbiValue } from "../../values/abi.ts";
import { ACCOUNTS } from "../../values/addresses.ts";
import { LONGEST_WAIT } from "../play/inputs.ts";
import type { Position } from "../play/position.ts";
import { mix } from "../play/trace.ts";
import { isAccountKey } from "./values.ts";

export interface Outline {
  /** Which variables hold some number other than 0, or `true`. */
  readonly filled: number;
  /** Which sorts of value each holds. */
  readonly coarse: number;
  /** Also how many of each, and which of them belong to one account. */
  readonly fine: number;
}

/** Is told each sort of value that a variable holds, and how many values. */
export type OnPart = (variable: number, part: number) => void;

const [EARLIEST, LATEST] = [BigInt(START.time), BigInt(START.time + LONGEST_WAIT)];
const [SOME, PAST, FUTURE, ACCOUNT, BLANK, TEXT, LIST] = [10, 11, 12, 13, 14, 15, 16];
const FIRST_DEPLOYMENT = 20;
const MOST_NAMED_DEPLOYMENTS = 6;
const ACCOUNT_NUMBERS = new Map<string, number>(
  ACCOUNTS.map(({ address }, index) => [address, index]),
);
const MOST_ELEMENTS = 32;

export class Outlines {
  private readonly variables = new Map<string, number>();
  private readonly holdings = new Int32Array(ACCOUNTS.length);
  private named: number[] = [];
  private now = 0n;
  private deployments: readonly Deployment[] = [];
  private hasAmount = false;

  of({ own, clock }: Position, onPart: OnPart): Outline {
    const { holdings } = this;
    holdings.fill(0);
    // The first account mostly deploys, and so is unlike the others.
    holdings[0] = 1;
    this.now = BigInt(clock.time);
    this.deployments = own.deployments;
    let [filled, coarse, fine] = [0, 0, 0];
    for (const [key, value] of own.contents()) {
      const variable = this.numberOf(key);
      if (variable === 0 || !value) continue;
      const elements = typeof value === "object" ? value : [value];
      let sorts = 0;
      this.hasAmount = false;
      for (let index = 0; index < elements.length && index < MOST_ELEMENTS; index++) {
        const sort = this.element(variable, elements[index] ?? 0n);
        onPart(variable, sort);
        sorts |= 1 << (sort & 31);
        fine = (fine + sort) | 0;
      }
      if (sorts !== 0) coarse = (coarse + mix(variable, sorts)) | 0;
      if (this.hasAmount) filled = (filled + mix(variable, 0)) | 0;
      const { length } = elements;
      if (length > 1)
        onPart(variable, mix(variable, length < 8 ? length : 40 - Math.clz32(length)));
    }
    for (const holding of holdings) fine = (fine + mix(holding, 1)) | 0;
    return { filled, coarse, fine };
  }

  private element(variable: number, value: AbiValue): number {
    if (this.named.length > 0) this.named = [];
    const sort = mix(variable, this.sortOf(value));
    for (const [place, account] of this.named.entries())
      this.holdings[account] = (this.holdings[account] ?? 0) + mix(sort, place);
    return sort;
  }

  private sortOf(value: AbiValue): number {
    if (typeof value === "boolean") return this.sortOf(BigInt(value));
    if (typeof value === "bigint") {
      this.hasAmount ||= value > 0n;
      if (value <= 3n) return Number(value);
      if (value < EARLIEST || value > LATEST) return SOME;
      return value <= this.now ? PAST : FUTURE;
    }
    if (typeof value === "string") {
      const account = ACCOUNT_NUMBERS.get(value);
      if (account === undefined) return this.sortOfText(value);
      this.named.push(account);
      return ACCOUNT;
    }
    let sort = LIST;
    for (let index = 0; index < value.length && index < MOST_ELEMENTS; index++)
      sort = mix(sort, this.sortOf(value[index] ?? 0n));
    return sort;
  }

  private sortOfText(text: string): number {
    const deployment = this.deployments.findIndex(({ address }) => address === text);
    if (deployment >= 0) return FIRST_DEPLOYMENT + Math.min(deployment, MOST_NAMED_DEPLOYMENTS);
    return /^(?:0x0*)?$/.test(text) ? BLANK : TEXT;
  }

  /** 0 for what is left out. */
  private numberOf(key: string): number {
    let number = this.variables.get(key);
    if (number === undefined)
      this.variables.set(key, (number = isAccountKey(key) ? 0 : this.variables.size + 1));
    return number;
  }
}
