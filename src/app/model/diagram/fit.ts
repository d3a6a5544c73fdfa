import { layOut, type Layout, type Style } from "./layout.ts";
import { packed, partsOf, type ScenePart } from "./parts.ts";
import type { Scene } from "./scene.ts";
import type { Size } from "./typeset.ts";

export interface Fitted {
  readonly layout: Layout;
  readonly scale: number;
}

/** Smaller text could not be read, so a larger diagram scrolls. */
const LEAST_SCALE = 0.72;
/** A little smaller is still better than cutting off an edge. */
const LEAST_WHOLE_SCALE = 0.66;
/** At this share of the largest scale, no other style is tried. */
const GOOD_ENOUGH = 0.8;
/** A later style must fit this much better. */
const MARGIN = 1.06;

/** Across comes first, since that is how the language writes a flow. */
const STYLES: readonly Style[] = [
  { direction: "across", looseEnds: "late" },
  { direction: "across", looseEnds: "early" },
  { direction: "down", looseEnds: "late" },
  { direction: "down", looseEnds: "early" },
];

type Parts = readonly (readonly [ScenePart, Layout])[];

interface Scored extends Fitted {
  readonly score: number;
}

const laidOut = new WeakMap<Scene, Map<Style, Parts>>();

/** The layout and the size at which a scene fills its room best. */
export function fitInto(scene: Scene, room: Size, mostScale: number): Fitted | undefined {
  const known = laidOut.get(scene) ?? new Map<Style, Parts>();
  laidOut.set(scene, known);
  let best: Scored | undefined;
  const consider = (parts: Parts): void => {
    for (const width of parts.length > 1
      ? [0, room.width / mostScale, room.width, room.width / LEAST_SCALE]
      : [0]) {
      const scored = score(packed(parts, width), room, mostScale);
      if (!best || scored.score > best.score * MARGIN) best = scored;
    }
  };
  const tried: Parts[] = [];
  for (const style of STYLES) {
    const parts =
      known.get(style) ?? partsOf(scene).map((part) => [part, layOut(part, style)] as const);
    known.set(style, parts);
    tried.push(parts);
    consider(parts);
    if ((best?.score ?? 0) >= GOOD_ENOUGH * mostScale) return best;
  }
  // The first part, which is the step's own contract, may want another style than the rest.
  for (const first of tried)
    for (const rest of tried)
      if (first !== rest && first.length > 1) consider([...first.slice(0, 1), ...rest.slice(1)]);
  return best;
}

function score(layout: Layout, room: Size, mostScale: number): Scored {
  const [wide, high] = [room.width / layout.bounds.width, room.height / layout.bounds.height];
  const whole = Math.min(mostScale, wide, high);
  if (whole >= LEAST_WHOLE_SCALE) return { layout, scale: whole, score: whole };
  // Of what must scroll, the more that is in view the better, and sideways is worse.
  const inView = Math.min(1, wide / LEAST_SCALE) ** 1.5 * Math.min(1, high / LEAST_SCALE);
  return { layout, scale: LEAST_SCALE, score: inView * LEAST_SCALE * GOOD_ENOUGH };
}
