import { isInside, type AssetMap, type MapEdge, type MapEnd } from "./map-types.ts";

const SHAPES: Record<MapEnd["kind"], readonly [open: string, close: string]> = {
  field: ["[", "]"],
  payment: ["([", "])"],
  account: ["([", "])"],
  ledger: ["([", "])"],
  call: ["[[", "]]"],
  new: ["{{", "}}"],
  consume: ["{{", "}}"],
};

/** A flowchart with each contract's fields in a box of its own. */
export function printMermaid({ contracts, edges, note }: AssetMap): string {
  const ids = new Map<string, string>();
  const lines = contracts.flatMap((contract, index) => {
    const [inside, outside]: [string[], string[]] = [[], []];
    const nodeFor = (place: string, kind: MapEnd["kind"]): string => {
      const key = JSON.stringify([contract, place, kind]);
      const known = ids.get(key);
      if (known) return known;
      const [id, [open, close]] = [`p${ids.size + 1}`, SHAPES[kind]];
      ids.set(key, id);
      (isInside(kind) ? inside : outside).push(`${id}${open}${label([place])}${close}`);
      return id;
    };
    const arrows = edges
      .filter((edge) => edge.contract === contract)
      .map((edge) => {
        const [from, to] = [
          nodeFor(edge.from, edge.source.kind),
          nodeFor(edge.to, edge.destination.kind),
        ];
        return `${from} -->|${label(captionOf(edge))}| ${to}`;
      });
    const box = [
      `subgraph c${index + 1}[${label([contract])}]`,
      ...inside.map((line) => `  ${line}`),
      "end",
    ];
    return [...box, ...outside, ...arrows];
  });
  return [
    "flowchart LR",
    ...[...lines, ...(note ? [`%% ${note}`] : [])].map((line) => `  ${line}`),
  ].join("\n");
}

function captionOf({ routine, type, conditions }: MapEdge): string[] {
  return [`${routine}: ${type}`, ...conditions.map((condition) => `when ${condition}`)];
}

/** Mermaid reads HTML and Markdown in a label, and its own marks around one. */
function label(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    line.replace(/["#&<>|`*\\$%;\p{C}]|(?<![\p{L}\p{N}])_/gu, (mark) => `#${mark.codePointAt(0)};`),
  );
  return `"${escaped.join("<br>")}"`;
}
