// Lays a scene out with dagre. All is worked out from left to right, and mirrored for a diagram that runs down.
import {
  Graph,
  layout as runDagre,
  type Edge,
  type EdgeLabel,
  type GraphLabel,
  type NodeLabel,
} from "@dagrejs/dagre";
import { placeFrameNames } from "./frame-names.ts";
import { loopAt, PORT_GAP, type LoopSide, routeArrows, type Point, type Route } from "./routes.ts";
import type { Scene } from "./scene.ts";
import { FONT_SIZE, largest, widthOf, type Rect, type Size } from "./typeset.ts";

/** One way to lay a scene out. */
export interface Style {
  readonly direction: "across" | "down";
  /** Where a box goes that could stand in several columns. dagre puts it late, so for `early` it gets the arrows reversed. */
  readonly looseEnds: "late" | "early";
}

export interface Layout {
  readonly bounds: Rect;
  readonly boxes: ReadonlyMap<string, Rect>;
  readonly frames: ReadonlyMap<string, Rect>;
  readonly frameNames: ReadonlyMap<string, Rect>;
  /** For each arrow of the scene. */
  readonly routes: readonly Route[];
}

type Drawing = Graph<GraphLabel, Partial<NodeLabel>, EdgeLabel>;

const FRAME_PADDING = 14;
const LOOP_GAP = 20;
const MARGIN = 10;
const MOST_SPREAD_PORTS = 10;
/** Between a box and a label, for an arrow's shaft and head. */
const SHAFT = { across: 22, down: 16 };

export function layOut(scene: Scene, { direction, looseEnds }: Style): Layout {
  const turn = (size: Size): Size =>
    direction === "down" ? { width: size.height, height: size.width } : size;
  const turned = {
    boxes: scene.boxes.map((box) => ({
      ...box,
      size: withRoomForPorts(turn(box.size), box.id, scene),
    })),
    arrows: scene.arrows.map((arrow) => ({ ...arrow, size: turn(arrow.size) })),
  };
  const placed = placeAcross(turned, SHAFT[direction], looseEnds === "early");
  const mirror = ({ x, y }: Point): Point => (direction === "down" ? { x: y, y: x } : { x, y });
  const mirrorRect = (rect: Rect): Rect => ({ ...turn(rect), ...mirror(rect) });
  const boxes = new Map([...placed.boxes].map(([id, rect]) => [id, mirrorRect(rect)]));
  const routes = placed.routes.map(({ points, label }) => ({
    points: points.map(mirror),
    label: mirrorRect(label),
  }));
  const frames = framesOf(scene, boxes, routes);
  const frameNames = placeFrameNames(frames, [...boxes.values()], routes);
  const corners = routes.flatMap(({ points }) =>
    points.map((point) => ({ ...point, width: 0, height: 0 })),
  );
  const all = [
    ...boxes.values(),
    ...frames.values(),
    // The margin has room for their height.
    ...[...frameNames.values()].map((name) => ({
      ...name,
      y: name.y + name.height / 2,
      height: 0,
    })),
    ...routes.map(({ label }) => label),
    ...corners,
  ];
  return { bounds: around(all, MARGIN), boxes, frames, frameNames, routes };
}

/** Arrowheads that crowd at one side of a box could not be told apart. */
function withRoomForPorts({ width, height }: Size, id: string, { arrows }: Scene): Size {
  const others = (end: "from" | "to"): string[] =>
    arrows.flatMap((arrow) =>
      arrow.from !== arrow.to && arrow[end] === id ? [arrow[end === "to" ? "from" : "to"]] : [],
    );
  const [sources, targets] = [others("to"), others("from")];
  const returning = targets.filter((target) => sources.includes(target)).length;
  const ports = Math.max(sources.length + returning, targets.length);
  return { width, height: Math.max(height, (Math.min(ports, MOST_SPREAD_PORTS) + 1) * PORT_GAP) };
}

export function around(rects: readonly Rect[], padding: number): Rect {
  const [x, y] = [
    Math.min(...rects.map((each) => each.x)),
    Math.min(...rects.map((each) => each.y)),
  ];
  const right = Math.max(...rects.map((each) => each.x + each.width));
  const bottom = Math.max(...rects.map((each) => each.y + each.height));
  return {
    x: x - padding,
    y: y - padding,
    width: right - x + 2 * padding,
    height: bottom - y + 2 * padding,
  };
}

function framesOf(
  { boxes, arrows }: Scene,
  rects: ReadonlyMap<string, Rect>,
  routes: readonly Route[],
): Map<string, Rect> {
  const names = new Set(boxes.flatMap(({ frame }) => frame ?? []));
  return new Map(
    [...names].map((name) => {
      const ids = boxes.filter(({ frame }) => frame === name).map(({ id }) => id);
      const labels = arrows.flatMap(({ from, to }, index) =>
        ids.includes(from) && ids.includes(to) ? (routes[index]?.label ?? []) : [],
      );
      const rect = around([...ids.flatMap((id) => rects.get(id) ?? []), ...labels], FRAME_PADDING);
      return [
        name,
        {
          ...rect,
          width: Math.max(rect.width, widthOf(name, FONT_SIZE.usual) + 2 * FRAME_PADDING),
        },
      ];
    }),
  );
}

function placeAcross(
  scene: Scene,
  shaft: number,
  isReversed: boolean,
): Pick<Layout, "boxes" | "routes"> {
  const { boxes, arrows } = scene;
  const graph: Drawing = new Graph({
    multigraph: true,
    compound: true,
  });
  graph.setGraph({ rankdir: isReversed ? "RL" : "LR", nodesep: 18, edgesep: 12, ranksep: 40 });
  // dagre keeps its nodes in plain objects, so they get names of ours.
  const nodeOf = new Map(boxes.map(({ id }, index) => [id, `box${index}`]));
  const frames = [...new Set(boxes.flatMap(({ frame }) => frame ?? []))];
  // The arrows from a box to itself take turns above it and below it.
  const loopsOf = (id: string, side: LoopSide): number[] =>
    [...arrows.keys()]
      .filter((index) => arrows[index]?.from === id && arrows[index].to === id)
      .filter((_, turn) => turn % 2 === (side === "above" ? 0 : 1));
  const sizesOf = (loops: readonly number[]): Size[] =>
    loops.flatMap((index) => arrows[index]?.size ?? []);
  const headroom = (loops: readonly number[]): number =>
    sizesOf(loops).reduce((sum, { height }) => sum + height + 4, loops.length > 0 ? LOOP_GAP : 0);
  for (const [index] of frames.entries()) graph.setNode(`frame${index}`, {});
  for (const [index, { id, size, frame }] of boxes.entries()) {
    const [above, below] = [loopsOf(id, "above"), loopsOf(id, "below")];
    graph.setNode(`box${index}`, {
      width: largest([size, ...sizesOf([...above, ...below])]).width,
      height: size.height + headroom(above) + headroom(below),
    });
    if (frame !== undefined) graph.setParent(`box${index}`, `frame${frames.indexOf(frame)}`);
  }
  const edgeOf = (index: number): Edge => {
    const { from = "", to = "" } = arrows[index] ?? {};
    const [v = "", w = ""] = (isReversed ? [to, from] : [from, to]).map((id) => nodeOf.get(id));
    return { v, w, name: `arrow${index}` };
  };
  const between = [...arrows.keys()].filter((index) => arrows[index]?.from !== arrows[index]?.to);
  const parallel = (index: number): number[] =>
    between.filter(
      (other) => edgeOf(other).v === edgeOf(index).v && edgeOf(other).w === edgeOf(index).w,
    );
  for (const index of between)
    graph.setEdge(edgeOf(index), {
      ...largest(parallel(index).flatMap((other) => arrows[other]?.size ?? [])),
      labelpos: "c",
    });
  runDagre(graph);
  for (const index of isReversed ? between : []) graph.edge(edgeOf(index)).points?.reverse();
  putFirstOnTop(graph, between.map(edgeOf));

  const centred = ({ x = 0, y = 0 }: Partial<Point>, size: Size): Rect => ({
    x: x - size.width / 2,
    y: y - size.height / 2,
    ...size,
  });
  const drawn = (index: number): Partial<Point> & { points?: Point[] } => graph.edge(edgeOf(index));
  const slots = boxes.map(({ id }, index) => {
    const { width = 0, height = 0, ...node } = graph.node(`box${index}`);
    return [id, centred(node, { width, height })] as const;
  });
  // Arrows that go the same way stand in the order of their numbers.
  const lanes = new Map(
    between.map((index) => {
      const siblings = parallel(index);
      const lane =
        siblings.map(drawn).toSorted((a, b) => (a.y ?? 0) - (b.y ?? 0))[siblings.indexOf(index)] ??
        {};
      return [
        index,
        {
          bends: lane.points?.slice(1, -1) ?? [],
          label: centred(lane, arrows[index]?.size ?? largest([])),
        },
      ];
    }),
  );
  const shift = evenGaps(
    scene,
    new Map(slots),
    [...lanes.values()].map(({ label }) => label),
    shaft,
  );
  const moved = (rect: Rect): Rect => ({
    ...rect,
    x: shift(rect.x + rect.width / 2) - rect.width / 2,
  });
  const rects = new Map(
    slots.map(([id, slot], index) => {
      const { width, height } = boxes[index]?.size ?? slot;
      return [
        id,
        moved({
          x: slot.x + (slot.width - width) / 2,
          y: slot.y + headroom(loopsOf(id, "above")),
          width,
          height,
        }),
      ];
    }),
  );
  const courses = arrows.map(({ from, to }, index) => {
    const lane = lanes.get(index);
    return (
      lane && {
        from,
        to,
        label: moved(lane.label),
        bends: lane.bends.map(({ x, y }) => ({ x: shift(x), y })),
      }
    );
  });
  const routed = routeArrows(courses, rects);
  const routes = arrows.map(({ from, size }, index) => {
    const side = loopsOf(from, "above").includes(index) ? "above" : "below";
    const inner = loopsOf(from, side).filter((other) => other < index);
    const gap = Math.max(LOOP_GAP, headroom(inner));
    return (
      routed[index] ?? loopAt(rects.get(from) ?? centred({}, size), side, size, gap, inner.length)
    );
  });
  return { boxes: rects, routes };
}

/** dagre is as happy with a layout upside down, and people read from the top. */
function putFirstOnTop(graph: Drawing, edges: readonly Edge[]): void {
  const labels = edges.map((edge) => graph.edge(edge));
  const middle = (labels.length - 1) / 2;
  if (labels.reduce((trend, { y = 0 }, index) => trend + (index - middle) * y, 0) >= 0) return;
  const points = labels.flatMap((label) => label.points ?? []);
  for (const each of [...graph.nodes().map((name) => graph.node(name)), ...labels, ...points])
    each.y = -(each.y ?? 0);
}

/** dagre leaves wide and uneven gaps around a cluster. This gives each gap between columns what it needs. */
function evenGaps(
  { boxes }: Scene,
  slots: ReadonlyMap<string, Rect>,
  labels: readonly Rect[],
  shaft: number,
): (x: number) => number {
  const all = [...slots.values(), ...labels];
  const columns: [from: number, to: number][] = [];
  for (const { x, width } of all.toSorted((a, b) => a.x - b.x)) {
    const last = columns.at(-1);
    if (last && x <= last[1]) last[1] = Math.max(last[1], x + width);
    else columns.push([x, x + width]);
  }
  const edges = [...new Set(boxes.flatMap(({ frame }) => frame ?? []))].flatMap((name) => {
    const { x, width } = around(
      boxes.flatMap(({ id, frame }) => (frame === name ? (slots.get(id) ?? []) : [])),
      1,
    );
    return [x, x + width];
  });
  // A tall diagram has steep arrows, which need room to bend.
  const usual = shaft + Math.min(shaft, Math.max(0, around(all, 0).height - 150) / 14);
  const gaps = columns.slice(1).map(([to], index) => {
    const from = columns[index]?.[1] ?? to;
    const [start = from, end = to] = [columns[index]?.[0], columns[index + 1]?.[1]];
    const fan = labels.filter(({ x }) => x >= start && x < end).length;
    return {
      from,
      to,
      wanted:
        usual +
        Math.min(shaft, Math.max(0, fan - 3) * 6) +
        (edges.some((x) => x > from && x < to) ? FRAME_PADDING - 4 : 0),
    };
  });
  return (x) =>
    gaps.reduce((shifted, { from, to, wanted }) => {
      const share = Math.min(1, Math.max(0, (x - from) / (to - from)));
      return shifted + share * (wanted - (to - from));
    }, x);
}
