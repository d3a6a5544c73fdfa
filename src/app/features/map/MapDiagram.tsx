import { useCallback, type ReactNode, type Ref } from "react";
import type { MapEdge } from "../../../psamathe/map/map-types.ts";
import { isExit, type mapScene } from "../../model/diagram/map-scene.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { goToEarlierPlace } from "../../stores/view/view-store.ts";
import { BoxShape } from "../../widgets/diagram/BoxShape.tsx";
import { Canvas } from "../../widgets/diagram/Canvas.tsx";
import { Shaft } from "../../widgets/diagram/Shaft.tsx";
import { TextBlock } from "../../widgets/diagram/TextBlock.tsx";

interface MapDiagramProps {
  readonly scene: ReturnType<typeof mapScene>;
  readonly contract: string;
  readonly files: readonly WorkspaceFile[];
  readonly colourOf: (type: string) => string;
  readonly svgRef: Ref<SVGSVGElement>;
}

export function MapDiagram({
  scene,
  contract,
  files,
  colourOf,
  svgRef,
}: MapDiagramProps): ReactNode {
  const sceneFor = useCallback(() => scene, [scene]);
  const goTo = ({ file, span }: MapEdge): void => {
    const source = files.find(({ name }) => name === file);
    if (source) goToEarlierPlace(source, span);
  };
  return (
    <Canvas role="group" label={`Where the assets of ${contract} can go`} {...{ sceneFor, svgRef }}>
      {({ boxes, arrows }, layout) => {
        const drawn = arrows.flatMap(({ edges, block }, index) => {
          const [[edge], route] = [edges, layout.routes[index]];
          return edge && route
            ? [{ edge, edges, block, route, style: { "--asset": colourOf(edge.type) } }]
            : [];
        });
        return (
          <>
            {drawn.map(({ edge, route, style }, index) => (
              <g key={index} className="diagram-arrow" data-exit={isExit(edge)} style={style}>
                <Shaft route={route} />
              </g>
            ))}
            {boxes.map(({ id, name, kind, type, block }) => {
              const rect = layout.boxes.get(id);
              const isAddress = kind === "account" || kind === "ledger" || kind === "payment";
              return (
                rect && (
                  <g
                    key={id}
                    className="diagram-box"
                    aria-hidden
                    data-place={name}
                    data-kind={isAddress ? "holder" : kind}
                    style={{ "--asset": colourOf(type) }}
                  >
                    <BoxShape rect={rect} isRound={isAddress} />
                    <TextBlock block={block} within={rect} />
                  </g>
                )
              );
            })}
            {drawn.map(({ edge, edges, block, route, style }, index) => (
              <g
                key={index}
                className="diagram-arrow diagram-label"
                role="link"
                tabIndex={0}
                aria-label={describe(edge, edges)}
                style={style}
                onClick={() => goTo(edge)}
                onKeyDown={(event) => {
                  if (event.key !== "Enter") return;
                  // The editor takes the focus, and would take the key too.
                  event.preventDefault();
                  goTo(edge);
                }}
              >
                <title>{describe(edge, edges)}</title>
                <rect {...route.label} rx={7} />
                <TextBlock block={block} within={route.label} />
              </g>
            ))}
          </>
        );
      }}
    </Canvas>
  );
}

function describe(
  { type, source, destination, conditions, line }: MapEdge,
  all: readonly MapEdge[],
): string {
  const routines = all.map(({ routine }) => routine).join(", ");
  const when = conditions.length > 0 ? `, when ${conditions.join(", and ")}` : "";
  return `${routines}: ${type} from ${source.written} to ${destination.written}${when}. Line ${line}`;
}
