import { isInside, type MapEdge, type MapEnd } from "../../../psamathe/map/map-types.ts";
import { shortText } from "./amounts.ts";
import { boxAround, labelAround, type Scene, type SceneArrow, type SceneBox } from "./scene.ts";
import { FONT_SIZE, line, typeset, type Block, type Row } from "./typeset.ts";

export interface MapBox extends SceneBox {
  readonly name: string;
  readonly kind: MapEnd["kind"];
  readonly type: string;
  readonly block: Block;
}

export interface MapArrow extends SceneArrow {
  /** One statement, as the routines that reach it under the same conditions. */
  readonly edges: readonly MapEdge[];
  readonly block: Block;
}

/** More could not be read, and would take long to lay out. */
export const MOST_MAP_ARROWS = 60;
const LINE_LENGTH = 28;
/** A line may be this much longer, to keep a clause whole. */
const SLACK = 5;
const MOST_GUARD_LINES = 6;

/** Whether the asset leaves the contract for another's hands. */
export function isExit({ destination: { kind } }: MapEdge): boolean {
  return kind === "account" || kind === "ledger" || kind === "call";
}

/** The edges of one contract. */
export function mapScene(edges: readonly MapEdge[]): Scene<MapBox, MapArrow> {
  const boxes = new Map<string, MapBox>();
  // Each asset goes its own ways, so each is drawn apart.
  const isOneAsset = edges.every(({ type }) => type === edges[0]?.type);
  const boxFor = (edge: MapEdge, side: "source" | "destination"): string => {
    const { kind, written } = edge[side];
    // Whose account it is matters most of all. And what is outside stands once as a source and once as a destination.
    const name = isInside(kind) ? edge[side === "source" ? "from" : "to"] : written;
    const id = JSON.stringify([name, kind, edge.type, isInside(kind) || side]);
    const block = typeset([
      line(
        shortText(name, LINE_LENGTH),
        isInside(kind) ? "plain" : "strong",
        FONT_SIZE.usual,
        name,
      ),
    ]);
    const frame = isInside(kind) ? edge.contract + (isOneAsset ? "" : `: ${edge.type}`) : undefined;
    if (!boxes.has(id))
      boxes.set(id, { id, name, kind, type: edge.type, frame, block, size: boxAround(block) });
    return id;
  };
  const ways = new Map<string, { from: string; to: string; edges: MapEdge[] }>();
  for (const edge of edges) {
    const [from, to] = [boxFor(edge, "source"), boxFor(edge, "destination")];
    const key = JSON.stringify([
      from,
      to,
      edge.type,
      edge.file,
      edge.span,
      edge.conditions,
      edge.source,
      edge.destination,
    ]);
    ways
      .set(key, ways.get(key) ?? { from, to, edges: [] })
      .get(key)
      ?.edges.push(edge);
  }
  const arrows = [...ways.values()].map((way) => {
    const block = typeset(rowsOf(way.edges));
    return { ...way, block, size: labelAround(block) };
  });
  return { boxes: [...boxes.values()], arrows };
}

function rowsOf(edges: readonly MapEdge[]): Row[] {
  const [edge] = edges;
  if (!edge) return [];
  const { conditions: guards, source, destination, from, to } = edge;
  const routines = wrapped(edges.map(({ routine }) => routine).join(", "));
  const keyed = [
    ...(source.kind === "field" && source.written !== from ? [`from ${source.written}`] : []),
    ...(destination.kind === "field" && destination.written !== to
      ? [`to ${destination.written}`]
      : []),
  ];
  const conditions = guards.flatMap((guard, index) =>
    wrapped(
      `${index === 0 ? "when" : "and"} ${/ or /.test(guard) && guards.length > 1 ? `(${guard})` : guard}`,
    ),
  );
  const shown =
    conditions.length > MOST_GUARD_LINES
      ? [...conditions.slice(0, MOST_GUARD_LINES - 1), "…"]
      : conditions;
  const small =
    (tone: "plain" | "muted", exact?: string) =>
    (text: string): Row =>
      line(text, tone, FONT_SIZE.small, exact);
  return [
    ...routines.slice(0, 3).map((text) => line(text, "ink")),
    ...keyed.map((text) => small("muted", text)(shortText(text, LINE_LENGTH))),
    ...shown.map(small("plain", guards.join("\n"))),
    ...(guards.length === 0 && isExit(edge) ? [small("plain")("no condition")] : []),
  ];
}

/** Breaks before `and` and `or` where that is enough, and else between words. */
function wrapped(text: string): string[] {
  const lines: string[] = [];
  for (const clause of text.split(/ (?=and |or )/)) {
    const pieces = clause.length > LINE_LENGTH + SLACK ? clause.split(" ") : [clause];
    for (const [index, piece] of pieces.entries()) {
      const last = lines.at(-1);
      const fits = last !== undefined && last.length + piece.length < LINE_LENGTH;
      if (fits && (index > 0 || pieces.length === 1)) lines[lines.length - 1] = `${last} ${piece}`;
      else lines.push(piece);
    }
  }
  return lines.map((each) => shortText(each, LINE_LENGTH + SLACK));
}
