import fc from "fast-check";
import { expect, test } from "vitest";
import { fitInto } from "./fit.ts";
import { layOut } from "./layout.ts";
import { pointsAlong, type Point } from "./routes.ts";
import type { Rect } from "./typeset.ts";

const size = fc.record({
  width: fc.integer({ min: 56, max: 200 }),
  height: fc.integer({ min: 22, max: 90 }),
});
const scenes = fc
  .array(fc.record({ size, frame: fc.constantFrom(undefined, "a", "constructor") }), {
    minLength: 1,
    maxLength: 7,
  })
  .chain((boxes) => {
    const id = fc.nat(boxes.length - 1).map(String);
    return fc.record({
      boxes: fc.constant(boxes.map((box, index) => ({ ...box, id: `${index}` }))),
      arrows: fc.array(fc.record({ from: id, to: id, size }), { minLength: 1, maxLength: 9 }),
    });
  });
const rooms = fc.constantFrom({ width: 360, height: 500 }, { width: 1400, height: 500 });

const overlap = (a: Rect, b: Rect) =>
  a.x + 1 < b.x + b.width &&
  b.x + 1 < a.x + a.width &&
  a.y + 1 < b.y + b.height &&
  b.y + 1 < a.y + a.height;
const touches = ({ x, y }: Point, box: Rect) =>
  overlap({ x: x - 2, y: y - 2, width: 4, height: 4 }, box);

test("nothing covers anything, each arrow joins its boxes, and only a contract's places are inside it", () => {
  fc.assert(
    fc.property(scenes, rooms, (scene, room) => {
      const { boxes, frames, routes } = fitInto(scene, room, 1.2)!.layout;
      const all = [...boxes.values(), ...routes.map(({ label }) => label)];
      expect(all.filter((a, index) => all.slice(0, index).some((b) => overlap(a, b)))).toEqual([]);
      for (const [index, { from, to }] of scene.arrows.entries()) {
        const { points } = routes[index]!;
        expect([
          touches(points[0]!, boxes.get(from)!),
          touches(points.at(-1)!, boxes.get(to)!),
        ]).toEqual([true, true]);
      }
      for (const { id, frame } of scene.boxes)
        expect(
          [...frames].filter(([, rect]) => overlap(rect, boxes.get(id)!)).map(([name]) => name),
        ).toEqual(frame ? [frame] : []);
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("a chain runs across where there is room, and down on a phone", () => {
  const box = { width: 140, height: 50 };
  const scene = {
    boxes: ["a", "b", "c", "d"].map((id) => ({ id, size: box })),
    arrows: ["ab", "bc", "cd"].map(([from = "", to = ""]) => ({
      from,
      to,
      size: { width: 80, height: 22 },
    })),
  };
  const shapeIn = (width: number) => {
    const { layout, scale } = fitInto(scene, { width, height: 500 }, 1.2)!;
    return [layout.bounds.width > layout.bounds.height ? "across" : "down", scale >= 1];
  };
  expect([shapeIn(1400), shapeIn(360)]).toEqual([
    ["across", true],
    ["down", true],
  ]);
});

test("a contract's name hides no arrow that runs down through its frame", () => {
  const [box, label] = [
    { width: 80, height: 34 },
    { width: 90, height: 40 },
  ];
  const scene = {
    boxes: [
      { id: "a", size: box },
      { id: "b", size: box, frame: "StakingPool: ether" },
      { id: "c", size: box },
    ],
    arrows: ["ab", "bc"].map(([from = "", to = ""]) => ({ from, to, size: label })),
  };
  const { frameNames, frames, routes, bounds } = layOut(scene, {
    direction: "down",
    looseEnds: "late",
  });
  const [name, frame] = [frameNames, frames].map((rects) => rects.get("StakingPool: ether")!);
  const shafts = routes.flatMap((route) => pointsAlong(route, 1));
  expect(shafts.filter((point) => touches(point, name!))).toEqual([]);
  expect(overlap(name!, frame!)).toBe(true);
  expect(name!.x + name!.width).toBeLessThan(bounds.x + bounds.width);
});
