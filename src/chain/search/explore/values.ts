// Chooses arguments: from the program's constants, its state, earlier moves and what it has compared.
import { zeroAddress } from "viem";
import type { AbiValue } from "../../values/abi.ts";
import { ACCOUNTS, ALICE, type NamedAddress } from "../../values/addresses.ts";
import { fitted } from "../play/inputs.ts";
import type { Kind, Scalar } from "../play/moves.ts";
import type { Position } from "../play/position.ts";
import type { Random } from "../random.ts";
import { Pool, type Sort } from "./pool.ts";

const ETHER = 10n ** 18n;
const SMALL = [0n, 1n, 1n, 1n, 2n, 2n, 3n, 3n, 4n, 5n, 7n, 10n];
const ROUND = [10n, 100n, 100n, 1000n, 10n ** 6n, 10n ** 9n, ETHER / 10n, ETHER, ETHER];
const TEXTS = ["", "a", "b", "c"];
const LONGEST_FIXED_LIST = 1000;
const EARLIER_MOVES = 10;

export class Values {
  /** Operands of comparisons, and results of views. */
  readonly recent = new Pool(48);
  /** Whether numbers stay small, for a routine that takes too long with large ones. */
  isFrugal = false;
  private position?: Position;
  private stored?: Pool;
  private earlier?: Pool;

  constructor(
    private readonly random: Random,
    private readonly constants: Pool,
  ) {}

  /** The position that the next values are for. */
  moveTo(position: Position): void {
    if (position === this.position) return;
    this.position = position;
    this.stored = this.earlier = undefined;
  }

  sender(): NamedAddress {
    const { random } = this;
    const roll = random.between(0, 99);
    if (roll < 12) return ALICE;
    const pool = roll < 50 ? this.earlierValues() : roll < 65 ? this.storedValues() : undefined;
    const known = pool && random.any(pool.addresses);
    return ACCOUNTS.find(({ address }) => address === known) ?? random.pick(ACCOUNTS);
  }

  payment(balance: bigint): bigint {
    for (let tries = 0; tries < 4; tries++) {
      const wei = this.random.chance(0.2)
        ? BigInt(this.random.between(1, 5)) * ETHER
        : this.number();
      if (wei >= 0n && wei <= balance) return wei;
    }
    return balance / 2n;
  }

  of(kind: Kind, sender: NamedAddress): AbiValue {
    const { random } = this;
    switch (kind.kind) {
      case "number":
        return this.numberWithin(kind.min, kind.max);
      case "bool":
        return random.chance(0.5);
      case "address":
        return this.address(sender);
      case "string":
        return (random.chance(0.5) ? this.known("texts") : undefined) ?? random.pick(TEXTS);
      case "bytes":
        return this.bytes(kind);
      case "record":
        return kind.fields.map((field) => this.of(field, sender));
      case "list": {
        const length = kind.length ?? random.between(0, random.chance(0.85) ? 3 : 8);
        const items = random.times(1, Math.min(length, LONGEST_FIXED_LIST) || 1, () =>
          this.of(kind.element, sender),
        );
        return Array.from(
          { length },
          (_, index) =>
            items[index] ??
            (random.chance(0.5) ? random.pick(items) : this.of(kind.element, sender)),
        );
      }
    }
  }

  /** Any number that the program or its state suggests, as it is. */
  knownNumber(): bigint | undefined {
    return this.random.any(this.somePool().numbers);
  }

  private numberWithin(min: bigint, max: bigint): bigint {
    const { random } = this;
    if (max < 16n || this.isFrugal) return BigInt(random.between(0, max < 16n ? Number(max) : 16));
    if (random.chance(0.015)) return random.pick([max, max, max - 1n, max / 2n + 1n, min]);
    for (let tries = 0; tries < 3; tries++) {
      const number = min < 0n && random.chance(0.3) ? -this.number() : this.number();
      if (min <= number && number <= max) return number;
    }
    return random.pick(SMALL);
  }

  private number(): bigint {
    const { random } = this;
    const number = this.plainNumber();
    if (random.chance(0.72)) return number;
    const roll = random.between(0, 11);
    if (roll < 4) return number + (roll < 2 ? 1n : -1n);
    if (roll < 6) return roll === 4 ? number / 2n : number * 2n;
    if (roll < 8) return (number * BigInt(random.between(1, 999))) / 1000n;
    const other = this.plainNumber();
    if (roll < 10)
      return roll === 8 ? number + other : number > other ? number - other : other - number;
    return roll === 10 || other === 0n ? number * other : number / other;
  }

  private plainNumber(): bigint {
    const { random } = this;
    const roll = random.between(0, 99);
    if (roll < 3) return BigInt(random.between(0, 2 ** random.between(4, 30)));
    if (roll < 11) return BigInt(random.between(1, 9)) * random.pick(ROUND);
    return (roll < 72 ? this.knownNumber() : undefined) ?? random.pick(SMALL);
  }

  private address(sender: NamedAddress): string {
    const { random } = this;
    const deployments = this.position?.own.deployments ?? [];
    const roll = random.between(0, 99);
    if (roll < 12) return sender.address;
    if (roll < 14) return zeroAddress;
    if (roll < 24) return this.known("addresses") ?? sender.address;
    // A contract is an argument far more often where there is another to call it.
    if (roll < (deployments.length > 1 ? 45 : 29))
      return (random.any(deployments) ?? sender).address;
    return this.sender().address;
  }

  private bytes(kind: Kind & { readonly kind: "bytes" }): Scalar {
    const { random } = this;
    const known = random.chance(0.65) ? this.known("bytes") : undefined;
    const count = kind.length ?? random.between(0, 2);
    return (
      (known === undefined ? undefined : fitted(known, kind)) ??
      `0x${
        count > 0
          ? random
              .between(0, 3)
              .toString(16)
              .padStart(2 * count, "0")
          : ""
      }`
    );
  }

  private known(sort: Exclude<Sort, "numbers">): string | undefined {
    return this.random.any(this.somePool()[sort]) ?? this.random.any(this.somePool()[sort]);
  }

  private somePool(): Pool {
    const roll = this.random.between(0, 99);
    if (roll < 25) return this.constants;
    if (roll < 45) return this.recent;
    return roll < 72 ? this.earlierValues() : this.storedValues();
  }

  private storedValues(): Pool {
    if (this.stored) return this.stored;
    const pool = new Pool(256);
    for (const [key, value] of this.position?.own.contents() ?? [])
      if (!isAccountKey(key)) pool.add(value);
    return (this.stored = pool);
  }

  private earlierValues(): Pool {
    if (this.earlier) return this.earlier;
    const pool = new Pool(256);
    let last = this.position?.last;
    for (let count = 0; last && count < EARLIER_MOVES; count++, { last } = last.before) {
      const { from, value, args } = last.move;
      pool.addresses.push(from.address);
      pool.add([value, args, last.outputs]);
    }
    return (this.earlier = pool);
  }
}

/** What an account has says nothing of the program. */
export function isAccountKey(key: string): boolean {
  return ACCOUNTS.some(({ address }) => key.startsWith(address));
}
