import type { ReactNode } from "react";
import type { MapEdge } from "../../../psamathe/map/map-types.ts";
import { LineLink, type Linking } from "../../widgets/results/LineLink.tsx";

interface MapListProps extends Pick<Linking, "files"> {
  readonly edges: readonly MapEdge[];
  readonly colourOf: (type: string) => string;
}

export function MapList({ edges, files, colourOf }: MapListProps): ReactNode {
  return (
    <ul className="map-list" aria-label="The ways that assets can go">
      {edges.map((edge, index) => (
        <li key={index} style={{ "--asset": colourOf(edge.type) }}>
          <b>{edge.routine}</b> moves <code className="map-type">{edge.type}</code> from{" "}
          <code>{edge.source.written}</code> to <code>{edge.destination.written}</code> ·{" "}
          <LineLink site={edge} files={files} subject="flow" />
          {edge.conditions.map((condition) => (
            <small key={condition}>
              when <code>{condition}</code>
            </small>
          ))}
        </li>
      ))}
    </ul>
  );
}
