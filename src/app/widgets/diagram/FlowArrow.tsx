import { useEffect, useRef, type ReactNode } from "react";
import { spellCargo } from "../../model/diagram/cargo.ts";
import { NUMBER_GAP, widthOfNumber, type FlowArrow } from "../../model/diagram/flow-scene.ts";
import type { Move } from "../../model/diagram/move.ts";
import { pathOf, type Route } from "../../model/diagram/routes.ts";
import { FONT_SIZE, widthOf } from "../../model/diagram/typeset.ts";
import { Shaft } from "./Shaft.tsx";
import { TextBlock } from "./TextBlock.tsx";

interface ArrowProps {
  readonly arrow: FlowArrow;
  readonly route: Route;
  readonly position: number | undefined;
  readonly isFollowed: boolean;
  readonly colour: string;
}

function phaseOf({ indexes }: FlowArrow, position: number | undefined): string | undefined {
  if (position === undefined) return undefined;
  if (indexes.includes(position)) return "present";
  return (indexes[0] ?? 0) > position ? "future" : "past";
}

function looksOf({ arrow, position, isFollowed, colour }: ArrowProps): object {
  return {
    "data-outcome": arrow.move.outcome,
    "data-empty": arrow.isEmpty,
    "data-phase": phaseOf(arrow, position),
    "data-followed": isFollowed,
    style: { "--asset": colour },
  };
}

/** Apart from its label, since every label must lie above every shaft. */
export function ArrowShaft(props: ArrowProps): ReactNode {
  return (
    <g className="diagram-arrow" {...looksOf(props)}>
      <Shaft route={props.route} />
    </g>
  );
}

export function ArrowLabel(
  props: ArrowProps & { readonly onSelect: (position: number | undefined) => void },
): ReactNode {
  const { arrow, route, position, onSelect } = props;
  const { number, block, indexes, move } = arrow;
  const { label } = route;
  const element = useRef<SVGGElement>(null);
  const isPresent = phaseOf(arrow, position) === "present";
  useEffect(() => {
    if (isPresent) element.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [isPresent]);
  const badge = widthOfNumber(number);
  const indent = number === undefined ? 0 : badge + NUMBER_GAP;
  const middle = label.y + label.height / 2;
  return (
    <g
      ref={element}
      className="diagram-arrow diagram-label"
      {...looksOf(props)}
      onClick={() => onSelect(indexes.find((index) => !isPresent || index > (position ?? -1)))}
    >
      <rect {...label} rx={7} />
      {number !== undefined && (
        <g className="diagram-number">
          <rect x={label.x + 4} y={middle - 9} width={badge} height={18} rx={9} />
          <text
            x={label.x + 4 + badge / 2}
            y={middle}
            dy="0.35em"
            textAnchor="middle"
            fontSize={FONT_SIZE.small}
          >
            {number}
          </text>
        </g>
      )}
      <TextBlock
        block={block}
        within={{ ...label, x: label.x + indent, width: label.width - indent }}
      />
      {move.outcome === "failed" && <Cross x={label.x + label.width} y={label.y} />}
    </g>
  );
}

function Cross({ x, y }: { readonly x: number; readonly y: number }): ReactNode {
  return (
    <g className="diagram-cross" transform={`translate(${x + 1} ${y - 1})`}>
      <circle r={7} />
      <path d="M -3 -3 L 3 3 M 3 -3 L -3 3" />
    </g>
  );
}

interface TravellerProps extends Pick<ArrowProps, "route" | "colour"> {
  readonly move: Move;
  /** How many others go before it. */
  readonly order: number;
}

/** In milliseconds. */
const STAGGER = 380;

/** What a move carries, on its way along the arrow. It is seen only while it moves. */
export function Traveller({ move, route, colour, order }: TravellerProps): ReactNode {
  const text = spellCargo([move]);
  const width = widthOf(text, FONT_SIZE.tile) + 14;
  return (
    <g
      className="diagram-traveller"
      data-outcome={move.outcome}
      style={{
        "--asset": colour,
        offsetPath: `path("${pathOf(route, "whole")}")`,
        animationDelay: `${order * STAGGER}ms`,
      }}
    >
      <rect x={-width / 2} y={-10} width={width} height={20} rx={10} />
      <text dy="0.35em" textAnchor="middle" fontSize={FONT_SIZE.tile}>
        {text}
      </text>
    </g>
  );
}
