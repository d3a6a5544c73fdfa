// What the engines tell of a run, and what of that is new.
import type { Value } from "../../../psamathe/report/value.ts";
import type { Meter } from "../chains/snapshot.ts";
import type { Scalar } from "./moves.ts";

/** One comparison or branch of the program, with what is known of it so far. */
export class Site {
  /** The ways that it has gone, as bits. */
  ways = 0;
  /** The least distance between its operands, other than none. */
  nearest = Infinity;
  /** How often that has shrunk. */
  approaches = 0;
  /** The ways that it has gone in the run of this number. */
  run = -1;
  waysInRun = 0;

  constructor(readonly id: number) {}

  /** Whether its operands have yet to be equal, or to be in one of their two orders. */
  get isOpen(): boolean {
    return !(this.ways & BELOW && this.ways & EQUAL && this.ways & ABOVE);
  }
}

export interface Comparison {
  readonly site: Site;
  readonly left: Scalar;
  readonly right: Scalar;
}

const [BELOW, EQUAL, ABOVE, JUST_BELOW, JUST_ABOVE, FALSE, TRUE] = [1, 2, 4, 8, 16, 32, 64];
/** Of a long run, the first and the last are kept. */
const MOST_COMPARISONS = 128;

/** The first is about a millisecond, and a thousand rounds of a small loop. */
const MOST_STEPS = { quick: 20_000, patient: 2_000_000 };

export class Trace implements Meter {
  isPatient = false;
  /** What all costly runs have been charged. */
  charged = 0;
  comparisons: Comparison[] = [];
  /** The open sites at which this run came nearer than any before. */
  nearer: Site[] = [];
  /** Some site has gone a way that it never went before. */
  hasNewWay = false;
  /** A hash of the ways that the sites have gone, whatever their order and number. */
  path = 0;
  digest?: string;
  private run = 0;
  private readonly sites = new Map<object, Site>();

  get mostSteps(): number {
    return MOST_STEPS[this.isPatient ? "patient" : "quick"];
  }

  charge(calls: number): void {
    this.charged += calls;
  }

  begin(isPatient: boolean): void {
    this.isPatient = isPatient;
    this.run++;
    this.comparisons = [];
    if (this.nearer.length > 0) this.nearer = [];
    this.hasNewWay = false;
    this.path = 0;
    this.digest = undefined;
  }

  compared(key: object, left: Value, right: Value): void {
    if (typeof left === "object" || typeof right === "object") return;
    const site = this.siteOf(key);
    if (this.comparisons.length >= MOST_COMPARISONS) this.comparisons.length = MOST_COMPARISONS / 2;
    this.comparisons.push({ site, left, right });
    if (left === right) return this.note(site, EQUAL);
    if (typeof left !== "bigint" || typeof right !== "bigint")
      return this.note(site, BELOW | ABOVE);
    const difference = Number(left - right);
    this.note(site, difference < 0 ? BELOW : ABOVE);
    const distance = Math.abs(difference);
    if (distance === 1) this.noteWay(site, difference < 0 ? JUST_BELOW : JUST_ABOVE);
    if (distance >= site.nearest || !site.isOpen) return;
    site.nearest = distance;
    site.approaches++;
    this.nearer.push(site);
  }

  decided(key: object, outcome: boolean): void {
    this.note(this.siteOf(key), outcome ? TRUE : FALSE);
  }

  wantsSignatureOf(digest: string): void {
    this.digest = digest;
  }

  private siteOf(key: object): Site {
    let site = this.sites.get(key);
    if (!site) this.sites.set(key, (site = new Site(this.sites.size + 1)));
    return site;
  }

  private note(site: Site, way: number): void {
    if (site.run !== this.run) {
      site.run = this.run;
      site.waysInRun = 0;
    }
    if (site.waysInRun & way) return;
    site.waysInRun |= way;
    this.path = (this.path + mix(site.id, way)) | 0;
    this.noteWay(site, way);
  }

  private noteWay(site: Site, way: number): void {
    if (site.ways & way) return;
    site.ways |= way;
    this.hasNewWay = true;
  }
}

/** A 32-bit hash of two numbers, in their order. */
export function mix(a: number, b: number): number {
  let hash = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b + 0x9e3779b9, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 13), 0x27d4eb2f);
  return hash ^ (hash >>> 16);
}
