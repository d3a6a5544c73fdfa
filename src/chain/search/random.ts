/** Choices that depend on a seed alone (mulberry32). */
export class Random {
  constructor(private state: number) {}

  private next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /** From `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  any<Item>(items: readonly Item[]): Item | undefined {
    return items[this.between(0, items.length - 1)];
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = this.any(items);
    if (item === undefined) throw new Error("There is nothing to pick from.");
    return item;
  }

  times<Item>(low: number, high: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(low, high) }, (_, index) => make(index));
  }

  /** Tries the options in an order that follows their weights, until one gives something. */
  attempt<Item>(
    options: readonly (readonly [weight: number, make: () => Item | undefined | false])[],
  ): Item | undefined {
    const open = options.filter(([weight]) => weight > 0);
    while (open.length > 0) {
      let point = this.next() * open.reduce((sum, [weight]) => sum + weight, 0);
      const index = open.findIndex(([weight]) => (point -= weight) < 0);
      const made = open.splice(index, 1)[0]?.[1]();
      if (made !== undefined && made !== false) return made;
    }
    return undefined;
  }
}
