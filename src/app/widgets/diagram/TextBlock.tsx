import type { ReactNode } from "react";
import {
  FONT_SIZE,
  LINE_HEIGHT,
  TILE_PADDING,
  type Block,
  type Rect,
  type Run,
} from "../../model/diagram/typeset.ts";

interface TextBlockProps {
  readonly block: Block;
  /** It stands in the middle of this. */
  readonly within: Rect;
  /** The element that is being followed from place to place. */
  readonly followed?: string;
  readonly onFollow?: (element: string | undefined) => void;
}

export function TextBlock({ block, within, followed, onFollow }: TextBlockProps): ReactNode {
  const [x, y] = [within.x + within.width / 2, within.y + (within.height - block.height) / 2];
  return (
    <g transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})`}>
      {block.lines.map(({ y, row }, index) => (
        <g key={index}>
          {"runs" in row && row.exact !== undefined && <title>{row.exact}</title>}
          <text y={y} dy="0.35em" textAnchor="middle" fontSize={row.size}>
            {"runs" in row && spans(row.runs)}
          </text>
        </g>
      ))}
      {block.tiles.map(({ tile: { lines, state, element, exact }, ...rect }, index) => (
        <g
          key={index}
          className="diagram-tile"
          data-state={state}
          data-followed={element !== undefined && element === followed}
          onPointerEnter={() => onFollow?.(element)}
          onPointerLeave={({ pointerType }) => pointerType === "mouse" && onFollow?.(undefined)}
        >
          <title>{exact}</title>
          <rect {...rect} rx={lines.length > 1 || element === undefined ? 4 : rect.height / 2} />
          {lines.map((runs, at) => (
            <text
              key={at}
              x={rect.x + TILE_PADDING.x}
              y={rect.y + TILE_PADDING.y + (at + 0.5) * FONT_SIZE.tile * LINE_HEIGHT}
              dy="0.35em"
              fontSize={FONT_SIZE.tile}
            >
              {spans(runs)}
            </text>
          ))}
        </g>
      ))}
    </g>
  );
}

function spans(runs: readonly Run[]): ReactNode {
  return runs.map(({ text, tone }, index) => (
    <tspan key={index} data-tone={tone}>
      {text}
    </tspan>
  ));
}
