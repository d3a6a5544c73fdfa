// The parts of a scene that no arrow joins are laid out apart, and then packed together.
import { around, type Layout } from "./layout.ts";
import type { Point } from "./routes.ts";
import type { Scene } from "./scene.ts";
import type { Rect } from "./typeset.ts";

export interface ScenePart extends Scene {
  /** Where its arrows stand among those of the whole. */
  readonly indexes: readonly number[];
}

export function partsOf({ boxes, arrows }: Scene): ScenePart[] {
  const partOf = new Map(boxes.map(({ id }, index) => [id, index]));
  const join = (a: string, b: string): void => {
    const [kept = 0, lost] = [partOf.get(a) ?? 0, partOf.get(b) ?? 0].toSorted((x, y) => x - y);
    for (const [id, part] of partOf) if (part === lost) partOf.set(id, kept);
  };
  for (const { from, to } of arrows) join(from, to);
  for (const { id, frame } of boxes)
    if (frame !== undefined) join(id, boxes.find((other) => other.frame === frame)?.id ?? id);
  return [...new Set(partOf.values())].map((part) => {
    const own = [...arrows.entries()].filter(([, { from }]) => partOf.get(from) === part);
    return {
      boxes: boxes.filter(({ id }) => partOf.get(id) === part),
      arrows: own.map(([, arrow]) => arrow),
      indexes: own.map(([index]) => index),
    };
  });
}

/** In rows that are at most `width` wide, where the parts allow it. */
export function packed(parts: readonly (readonly [ScenePart, Layout])[], width: number): Layout {
  const rows: (typeof parts)[number][][] = [];
  const widthOf = (row: typeof parts): number =>
    row.reduce((sum, [, { bounds }]) => sum + bounds.width, 0);
  for (const part of parts) {
    const row = rows.find((each) => widthOf([...each, part]) <= width);
    if (row) row.push(part);
    else rows.push([part]);
  }
  const placed: (typeof parts)[number][] = [];
  let y = 0;
  for (const row of rows) {
    const height = Math.max(...row.map(([, { bounds }]) => bounds.height));
    let x = -widthOf(row) / 2;
    for (const [part, layout] of row) {
      const { bounds } = layout;
      placed.push([
        part,
        shifted(layout, { x: x - bounds.x, y: y + (height - bounds.height) / 2 - bounds.y }),
      ]);
      x += bounds.width;
    }
    y += height;
  }
  const routes = placed.flatMap(([{ indexes }, layout]) =>
    layout.routes.map((route, at) => ({ route, index: indexes[at] ?? 0 })),
  );
  return {
    bounds: around(
      placed.map(([, { bounds }]) => bounds),
      0,
    ),
    boxes: new Map(placed.flatMap(([, { boxes }]) => [...boxes])),
    frames: new Map(placed.flatMap(([, { frames }]) => [...frames])),
    frameNames: new Map(placed.flatMap(([, { frameNames }]) => [...frameNames])),
    routes: routes.toSorted((a, b) => a.index - b.index).map(({ route }) => route),
  };
}

function shifted({ bounds, boxes, frames, frameNames, routes }: Layout, by: Point): Layout {
  const move = <Thing extends Point>(thing: Thing): Thing => ({
    ...thing,
    x: thing.x + by.x,
    y: thing.y + by.y,
  });
  const moveAll = (rects: ReadonlyMap<string, Rect>): Map<string, Rect> =>
    new Map([...rects].map(([name, rect]) => [name, move(rect)]));
  return {
    bounds: move(bounds),
    boxes: moveAll(boxes),
    frames: moveAll(frames),
    frameNames: moveAll(frameNames),
    routes: routes.map(({ points, label }) => ({ points: points.map(move), label: move(label) })),
  };
}
