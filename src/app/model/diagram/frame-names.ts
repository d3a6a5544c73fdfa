// Finds each contract's name a spot on its frame where it hides nothing.
import { shortText } from "./amounts.ts";
import { pointsAlong, type Route } from "./routes.ts";
import { FONT_SIZE, widthOf, type Rect } from "./typeset.ts";

const MOST_LETTERS = 30;
const HEIGHT = 18;
const PADDING = 6;
const INDENT = 10;
/** Half of an arrow's head. */
const CLEARANCE = 6;
/** So much of a name that juts out is still on its frame. */
const LEAST_HOLD = 14;

export function captionOfFrame(name: string): string {
  return shortText(name, MOST_LETTERS);
}

/** On the upper edge or else the lower one. It juts out at a side only if there is no room within. */
export function placeFrameNames(
  frames: ReadonlyMap<string, Rect>,
  boxes: readonly Rect[],
  routes: readonly Route[],
): Map<string, Rect> {
  const names = new Map<string, Rect>();
  if (frames.size === 0) return names;
  const labels = routes.map(({ label }) => label);
  const shafts = routes
    .flatMap((route) => pointsAlong(route, CLEARANCE))
    .map(({ x, y }) => ({ x: x - CLEARANCE, y, width: 2 * CLEARANCE, height: 0 }));
  for (const [name, frame] of frames) {
    const spots = spotsOn(frame, widthOf(captionOfFrame(name), FONT_SIZE.tile) + 2 * PADDING);
    const others = [...frames.values()].filter((other) => other !== frame);
    const obstacles = [...boxes, ...labels, ...others, ...names.values(), ...shafts];
    const spot = spots.find((each) => !obstacles.some((other) => overlaps(each, other)));
    names.set(name, spot ?? spots[0] ?? frame);
  }
  return names;
}

/** The best first. */
function spotsOn(frame: Rect, width: number): Rect[] {
  const [left, right] = [frame.x + INDENT, frame.x + frame.width - INDENT - width];
  const steps = Math.floor((width + INDENT - LEAST_HOLD) / CLEARANCE);
  const jutting = Array.from({ length: steps }, (_, step) => (step + 1) * CLEARANCE);
  const groups = [
    [left, right, (left + right) / 2],
    ...jutting.map((by) => [left - by, right + by]),
  ];
  return groups.flatMap((xs) =>
    [frame.y, frame.y + frame.height].flatMap((edge) =>
      xs.map((x) => ({ x, y: edge - HEIGHT / 2, width, height: HEIGHT })),
    ),
  );
}

function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
