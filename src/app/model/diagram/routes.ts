// The curves of a diagram's arrows, from left to right.
import type { Rect, Size } from "./typeset.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Route {
  /** The start, and then three for each cubic curve. */
  readonly points: readonly Point[];
  readonly label: Rect;
}

/** Where the layout has put an arrow between two boxes. */
interface Course {
  readonly from: string;
  readonly to: string;
  readonly label: Rect;
  readonly bends: readonly Point[];
}

export const PORT_GAP = 13;
/** The last stretch is straight, so that the head sits on it. */
export const HEAD_LENGTH = 9;

export function routeArrows(
  courses: readonly (Course | undefined)[],
  boxes: ReadonlyMap<string, Rect>,
): (Route | undefined)[] {
  const middle = ({ x, y, width, height }: Rect): Point => ({
    x: x + width / 2,
    y: y + height / 2,
  });
  const ends = courses.flatMap((course, index) =>
    (["from", "to"] as const).flatMap((end) => {
      const box = course && boxes.get(course[end]);
      if (!course || !box) return [];
      const near = course.bends.at(end === "from" ? 0 : -1) ?? middle(course.label);
      return [{ index, end, box, near, side: Math.sign(near.x - middle(box).x) || 1 }];
    }),
  );
  // The arrows at one side of a box spread along it, in the order in which they head off.
  const portOf = (index: number, end: "from" | "to"): (Point & { side: number }) | undefined => {
    const own = ends.find((each) => each.index === index && each.end === end);
    if (!own) return undefined;
    const { box, side } = own;
    const sharing = ends
      .filter((each) => each.box === box && each.side === side)
      .toSorted((a, b) => a.near.y - b.near.y);
    const gap = Math.min(PORT_GAP, (box.height - 12) / Math.max(1, sharing.length - 1));
    const spread = middle(box).y + (sharing.indexOf(own) - (sharing.length - 1) / 2) * gap;
    const isStraight =
      own.near.y > box.y + 10 &&
      own.near.y < box.y + box.height - 10 &&
      (sharing.length === 1 || box.height > sharing.length * 40);
    return { x: middle(box).x + (side * box.width) / 2, y: isStraight ? own.near.y : spread, side };
  };
  return courses.map((course, index) => {
    const [start, end] = [portOf(index, "from"), portOf(index, "to")];
    if (!course || !start || !end) return undefined;
    const { label, bends } = course;
    const { y } = middle(label);
    const isBeside = ({ x }: Point): boolean => x < label.x - 8 || x > label.x + label.width + 8;
    const through = [...bends.filter(isBeside), { x: label.x, y }, { x: label.x + label.width, y }];
    const inner = through.toSorted((a, b) => start.side * (a.x - b.x));
    const neck = { x: end.x + end.side * HEAD_LENGTH, y: end.y };
    return {
      label,
      points: curveThrough(withoutDetours([start, ...inner, neck], label, boxes), end),
    };
  });
}

/** dagre bends an arrow in every column, also in the empty ones. Only those beside a box or at its label matter. */
function withoutDetours(
  points: readonly Point[],
  label: Rect,
  boxes: ReadonlyMap<string, Rect>,
): Point[] {
  const side = Math.sign((points.at(-1)?.x ?? 0) - (points[0]?.x ?? 0));
  return points.flatMap((point, index) => {
    const isFixed =
      index === 0 ||
      index === points.length - 1 ||
      point.x === label.x ||
      point.x === label.x + label.width;
    if (isFixed) return [point];
    const column = [...boxes.values()].filter(({ x, width }) => point.x > x && point.x < x + width);
    if (column.length === 0) return [];
    const [left, right] = [
      Math.min(...column.map(({ x }) => x)),
      Math.max(...column.map(({ x, width }) => x + width)),
    ];
    return (side > 0 ? [left, right] : [right, left]).map((x) => ({ x, y: point.y }));
  });
}

/** Level at each point, and then straight to `tip`. */
function curveThrough(points: readonly Point[], tip: Point): Point[] {
  const all = [...points, tip];
  return all.flatMap(({ x, y }, index) => {
    const before = all[index - 1];
    if (!before) return [{ x, y }];
    const half = (before.x + x) / 2;
    return [
      { x: half, y: before.y },
      { x: half, y },
      { x, y },
    ];
  });
}

export type LoopSide = "above" | "below";

/** An arrow from a box to itself. `gap` is the room between it and its label, and `rank` counts the loops there. */
export function loopAt(box: Rect, side: LoopSide, size: Size, gap: number, rank: number): Route {
  const [edge, away] = side === "above" ? [box.y, -1] : [box.y + box.height, 1];
  const [x, y] = [box.x + box.width / 2, edge + away * (gap + size.height / 2)];
  const reach = Math.max(8, Math.min(box.width / 2 - 8, size.width / 2 + 10) - 7 * rank);
  const [left, right, neck] = [x - reach, x + reach, edge + away * HEAD_LENGTH];
  const corners = [
    [left, edge],
    [left, y],
    [left, y],
    [x, y],
    [right, y],
    [right, y],
    [right, neck],
    [right, neck],
    [right, neck],
    [right, edge],
  ];
  return {
    points: corners.map(([x = 0, y = 0]) => ({ x, y })),
    label: { x: x - size.width / 2, y: y - size.height / 2, ...size },
  };
}

/** As SVG has it. The shaft ends where the head begins. */
export function pathOf({ points }: Route, part: "shaft" | "whole"): string {
  const [start, ...rest] = (part === "shaft" ? points.slice(0, -3) : points).map(
    ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`,
  );
  return `M ${start} C ${rest.join(" ")}`;
}

export function headOf({ points }: Route): string {
  const [neck = { x: 0, y: 0 }, tip = neck] = [points.at(-4), points.at(-1)];
  const [dx, dy] = [(tip.y - neck.y) * 0.55, (neck.x - tip.x) * 0.55];
  return `${tip.x},${tip.y} ${neck.x + dx},${neck.y + dy} ${neck.x - dx},${neck.y - dy}`;
}

/** Points on the arrow, about `gap` apart. */
export function pointsAlong({ points }: Route, gap: number): Point[] {
  return points.flatMap((a, index) => {
    const [b, c, d] = points.slice(index + 1, index + 4);
    if (index % 3 > 0 || !b || !c || !d) return [];
    const count = Math.ceil((Math.abs(d.x - a.x) + Math.abs(d.y - a.y)) / gap) + 1;
    return Array.from({ length: count }, (_, step) => {
      const [t, u] = [step / count, 1 - step / count];
      const along = (axis: keyof Point): number =>
        u ** 3 * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t ** 3 * d[axis];
      return { x: along("x"), y: along("y") };
    });
  });
}
