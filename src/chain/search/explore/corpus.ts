// The positions that are worth going on from, and the choice among them.
import type { Played, Position } from "../play/position.ts";
import { mix, type Site, type Trace } from "../play/trace.ts";
import type { Random } from "../random.ts";
import { Outlines } from "./outlines.ts";

interface Entry {
  position: Position;
  picks: number;
}

/** Each holds a chain's state, so this bounds the memory of a long search. */
const MOST_ENTRIES = 20_000;
const MOST_PARTS = 500;

/** One position for each key: the one that the fewest steps lead to. */
class Shelf<Key> {
  private readonly byKey = new Map<Key, Entry>();
  private readonly entries: Entry[] = [];

  constructor(
    private readonly random: Random,
    private readonly capacity = MOST_ENTRIES,
  ) {}

  offer(key: Key, position: Position): boolean {
    const known = this.byKey.get(key);
    if (!known) return this.put(key, position);
    // One of the same length has other amounts, which may be better.
    const gain = known.position.length - position.length;
    if (gain > 0 || (gain === 0 && this.random.chance(0.1))) known.position = position;
    return false;
  }

  put(key: Key, position: Position): boolean {
    const known = this.byKey.get(key);
    if (known) Object.assign(known, { position, picks: 0 });
    if (known || this.entries.length >= this.capacity) return false;
    const entry = { position, picks: 0 };
    this.byKey.set(key, entry);
    this.entries.push(entry);
    return true;
  }

  /** Favours those that are short and seldom picked. Only those below `length` can be. */
  pick(length: number): Position | undefined {
    let best: Entry | undefined;
    for (let tries = 0; tries < 4; tries++) {
      const entry = this.random.any(this.entries);
      if (entry && entry.position.length < length && (!best || costOf(entry) < costOf(best)))
        best = entry;
    }
    if (best) best.picks++;
    return best?.position;
  }
}

function costOf({ position, picks }: Entry): number {
  return (picks + 1) * (position.length + 2);
}

export class Corpus {
  private readonly outlines = new Outlines();
  /** Where the program went a new way. */
  private readonly ways: Shelf<Position>;
  /** Where a comparison came nearest to going a new way. */
  private readonly nearest: Shelf<Site>;
  /** One for each variable, so that one with few sorts of value is not lost beside one with many. */
  private readonly parts = new Map<number, Shelf<number>>();
  private readonly variables: Shelf<number>[] = [];
  private readonly filled: Shelf<number>;
  private readonly coarse: Shelf<number>;
  private readonly fine: Shelf<number>;

  constructor(
    private readonly random: Random,
    private readonly starts: readonly Position[],
  ) {
    this.ways = new Shelf(random);
    this.nearest = new Shelf(random);
    this.filled = new Shelf(random);
    this.coarse = new Shelf(random);
    this.fine = new Shelf(random);
  }

  /** Gives whether the move did something new. `trace` is that of the move. */
  consider({ before, after }: Played, { hasNewWay, nearer, path }: Trace): boolean {
    if (hasNewWay) this.ways.put(after, after);
    // The first distance is no progress, and many never change.
    for (const site of nearer) if (site.approaches > 1) this.nearest.put(site, after);
    if (after === before) return hasNewWay;
    let isNew = hasNewWay;
    // The shifts keep the keys small enough to be stored unboxed.
    const { filled, coarse, fine } = this.outlines.of(after, (variable, part) => {
      if (this.partsOf(variable).offer(part >> 2, after)) isNew = true;
    });
    this.filled.offer(filled >> 2, after);
    this.fine.offer(mix(fine, path) >> 2, after);
    return this.coarse.offer(coarse >> 2, after) || isNew;
  }

  /** One that fewer than `length` steps lead to, if there is any. */
  pick(length: number): Position | undefined {
    const picked = this.someShelf()?.pick(length);
    const start = picked ?? this.random.pick(this.starts);
    return start.length < length ? start : undefined;
  }

  private someShelf(): Pick<Shelf<unknown>, "pick"> | undefined {
    const roll = this.random.between(0, 99);
    if (roll < 5) return undefined;
    if (roll < 19) return this.ways;
    if (roll < 35) return this.nearest;
    if (roll < 48) return this.random.any(this.variables);
    if (roll < 60) return this.filled;
    return roll < 78 ? this.coarse : this.fine;
  }

  private partsOf(variable: number): Shelf<number> {
    let shelf = this.parts.get(variable);
    if (!shelf) {
      this.parts.set(variable, (shelf = new Shelf(this.random, MOST_PARTS)));
      this.variables.push(shelf);
    }
    return shelf;
  }
}
