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

/** One position for each key: the one that the fewest steps lead to. */
class Shelf<Key> {
  private readonly byKey = new Map<Key, Entry>();
  private readonly entries: Entry[] = [];

  constructor(private readonly random: Random) {}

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
    if (known || this.entries.length >= MOST_ENTRIES) return false;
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
  private readonly parts: Shelf<number>;
  private readonly coarse: Shelf<number>;
  private readonly fine: Shelf<number>;

  constructor(
    private readonly random: Random,
    private readonly starts: readonly Position[],
  ) {
    this.ways = new Shelf(random);
    this.nearest = new Shelf(random);
    this.parts = new Shelf(random);
    this.coarse = new Shelf(random);
    this.fine = new Shelf(random);
  }

  /** Gives whether the move did something new. `trace` is that of the move. */
  consider({ before, after }: Played, { hasNewWay, nearer, path }: Trace): boolean {
    if (hasNewWay) this.ways.put(after, after);
    // The first distance is no progress, and many never change.
    for (const site of nearer) if (site.approaches > 1) this.nearest.put(site, after);
    if (after === before) return hasNewWay;
    const { coarse, fine, hasNewPart } = this.outlines.of(after);
    if (hasNewPart) this.parts.offer(fine >> 2, after);
    const isNew = this.coarse.offer(coarse >> 2, after);
    this.fine.offer(mix(fine, path) >> 2, after);
    return isNew || hasNewPart || hasNewWay;
  }

  /** One that fewer than `length` steps lead to, if there is any. */
  pick(length: number): Position | undefined {
    const roll = this.random.between(0, 99);
    const shelf =
      roll < 20
        ? this.ways
        : roll < 38
          ? this.nearest
          : roll < 48
            ? this.parts
            : roll < 72
              ? this.coarse
              : this.fine;
    const picked = roll < 6 ? undefined : shelf.pick(length);
    const start = picked ?? this.random.pick(this.starts);
    return start.length < length ? start : undefined;
  }
}
