import { Download, List, Workflow } from "lucide-react";
import { useMemo, useRef, useState, type ReactNode } from "react";
import type { AssetMap, MapEdge } from "../../../psamathe/map/map-types.ts";
import { listed } from "../../../text/words.ts";
import { isExit, mapScene, MOST_MAP_ARROWS } from "../../model/diagram/map-scene.ts";
import type { WorkspaceFile } from "../../../workspace/workspace.ts";
import { showFlowsAsList, useFlowList } from "../../stores/view/flow-look.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { ErrorBoundary } from "../../widgets/controls/ErrorBoundary.tsx";
import { Placeholder } from "../../widgets/controls/Pane.tsx";
import { saveSvg } from "../../widgets/diagram/save-svg.ts";
import { colourAmong } from "../../widgets/results/asset-colours.ts";
import { MapDiagram } from "./MapDiagram.tsx";
import { MapList } from "./MapList.tsx";

interface ContractMapProps {
  readonly map: AssetMap;
  /** The text that it is of. */
  readonly files: readonly WorkspaceFile[];
  readonly isStale: boolean;
}

interface Choice {
  readonly contract?: string;
  /** The one asset that is shown. */
  readonly type?: string;
}

interface Part extends Choice {
  readonly contract: string;
  /** All that the contract moves. */
  readonly types: readonly string[];
  readonly edges: readonly MapEdge[];
  readonly scene: ReturnType<typeof mapScene>;
}

/** What an edit has taken away is no longer chosen. */
function partOf(map: AssetMap, chosen: Choice): Part {
  const contract =
    map.contracts.find((name) => name === chosen.contract) ??
    map.edges[0]?.contract ??
    map.contracts[0] ??
    "";
  const all = map.edges.filter((edge) => edge.contract === contract);
  const types = [...new Set(all.map((edge) => edge.type))];
  const type = types.find((each) => each === chosen.type);
  const edges = all.filter((edge) => (type ?? edge.type) === edge.type);
  return { contract, types, type, edges, scene: mapScene(edges) };
}

export function ContractMap({ map, files, isStale }: ContractMapProps): ReactNode {
  const [chosen, choose] = useState<Choice>({});
  const isList = useFlowList();
  const diagram = useRef<SVGSVGElement>(null);
  const { contract, types, type, edges, scene } = useMemo(() => partOf(map, chosen), [map, chosen]);
  const isTooLarge = scene.arrows.length > MOST_MAP_ARROWS;
  const colourOf = (asset: string): string => colourAmong(types, asset);
  const list = <MapList {...{ edges, files, colourOf }} />;
  return (
    <section className="map" aria-label="Map" data-stale={isStale}>
      <div className="map-bar">
        {map.contracts.length > 1 && (
          <select
            className="input"
            aria-label="Contract"
            value={contract}
            onChange={({ target }) => choose({ contract: target.value })}
          >
            {map.contracts.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
        <div className="map-assets" role="group" aria-label="Asset">
          {types.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === type}
              title={each === type ? "Show every asset" : `Show only ${each}`}
              style={{ "--asset": colourOf(each) }}
              onClick={() => choose({ contract, type: each === type ? undefined : each })}
            >
              <code>{each}</code>
            </button>
          ))}
        </div>
        <IconButton
          label={isList ? "Show as a diagram" : "Show as a list"}
          icon={isList ? Workflow : List}
          onClick={() => showFlowsAsList(!isList)}
        />
        <IconButton
          label="Save the map as SVG"
          icon={Download}
          disabled={isList || isTooLarge || edges.length === 0}
          onClick={() => diagram.current && saveSvg(diagram.current, `${contract} map`)}
        />
      </div>
      {edges.length === 0 ? (
        <Placeholder>No asset moves in {contract}.</Placeholder>
      ) : isList || isTooLarge ? (
        list
      ) : (
        <ErrorBoundary fallback={() => list}>
          <MapDiagram svgRef={diagram} {...{ scene, contract, files, colourOf }} />
        </ErrorBoundary>
      )}
      <ul className="map-summary" aria-label="What can leave">
        {(type ? [type] : types).map((each) => {
          const routines = [
            ...new Set(
              edges
                .filter((edge) => edge.type === each && isExit(edge))
                .map(({ routine }) => routine),
            ),
          ];
          return (
            <li key={each} style={{ "--asset": colourOf(each) }}>
              <code>{each}</code>{" "}
              {routines.length > 0
                ? `can leave by ${listed(routines)}.`
                : map.note
                  ? ""
                  : `never leaves ${contract}.`}
            </li>
          );
        })}
        {isTooLarge && !isList && (
          <li>
            These are too many ways to draw.{types.length > 1 && !type && " Choose one asset."}
          </li>
        )}
        {map.note !== undefined && <li>{map.note}</li>}
        {isStale && <li role="status">This is of the last text without errors.</li>}
      </ul>
    </section>
  );
}
