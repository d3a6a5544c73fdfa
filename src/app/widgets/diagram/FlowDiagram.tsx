import { useCallback, useState, type ReactNode, type Ref } from "react";
import { counted } from "../../../text/words.ts";
import { flowScene, type FlowBox } from "../../model/diagram/flow-scene.ts";
import { describeMove, type Move } from "../../model/diagram/move.ts";
import type { Rect } from "../../model/diagram/typeset.ts";
import type { Playback } from "../../stores/view/playback.ts";
import { BoxShape } from "./BoxShape.tsx";
import { Canvas } from "./Canvas.tsx";
import { ArrowLabel, ArrowShaft, Traveller } from "./FlowArrow.tsx";
import { TextBlock } from "./TextBlock.tsx";

export interface FlowDiagramProps {
  readonly playback: Playback;
  readonly colourOf: (move: Move) => string;
  readonly svgRef?: Ref<SVGSVGElement>;
  readonly mostHeight?: number;
  readonly onEnlarge?: () => void;
}

/** So many are read out. The list has them all. */
const MOST_SPOKEN = 50;
/** Up to so many arrows, what they carry travels once when a step is first shown. */
const MOST_UNASKED = 8;

export function FlowDiagram({
  playback,
  colourOf,
  svgRef,
  mostHeight,
  onEnlarge,
}: FlowDiagramProps): ReactNode {
  const { moves, position, goTo } = playback;
  const [followed, setFollowed] = useState<string>();
  const [hasPlayed, setHasPlayed] = useState(false);
  if (position !== undefined && !hasPlayed) setHasPlayed(true);
  const sceneFor = useCallback((width: number) => flowScene(moves, width), [moves]);
  return (
    <>
      <Canvas
        role="img"
        label={`A diagram of ${counted(moves.length, "flow")}`}
        {...{ sceneFor, svgRef, mostHeight, onEnlarge }}
      >
        {(scene, { boxes, routes }) => {
          const arrows = scene.arrows.flatMap((arrow, index) => {
            const route = routes[index];
            const isFollowed = followed !== undefined && arrow.elements.has(followed);
            return route
              ? [{ arrow, route, position, isFollowed, colour: colourOf(arrow.move) }]
              : [];
          });
          const greets = !hasPlayed && arrows.length <= MOST_UNASKED;
          return (
            <>
              {arrows.map((each, index) => (
                <ArrowShaft key={index} {...each} />
              ))}
              {scene.boxes.map((box) => (
                <Box
                  key={box.id}
                  rect={boxes.get(box.id)}
                  onFollow={setFollowed}
                  {...{ box, position, moves, colourOf, followed }}
                />
              ))}
              {arrows.map((each, index) => (
                <ArrowLabel key={index} {...each} onSelect={goTo} />
              ))}
              {arrows.map(({ arrow, route, colour }, order) => {
                const index = position ?? (greets && !arrow.isEmpty ? arrow.indexes[0] : undefined);
                const move =
                  index !== undefined && arrow.indexes.includes(index) && scene.moves[index];
                return (
                  move && (
                    <Traveller
                      key={`${index} ${position}`}
                      order={position === undefined ? order : 0}
                      {...{ move, route, colour }}
                    />
                  )
                );
              })}
            </>
          );
        }}
      </Canvas>
      <ol className="visually-hidden" aria-label="The flows in order">
        {moves.slice(0, MOST_SPOKEN).map((move, index) => (
          <li key={index}>{describeMove(move)}</li>
        ))}
        {moves.length > MOST_SPOKEN && <li>The list has the others.</li>}
      </ol>
    </>
  );
}

interface BoxProps
  extends Pick<Playback, "moves" | "position">, Pick<FlowDiagramProps, "colourOf"> {
  readonly box: FlowBox;
  readonly rect: Rect | undefined;
  readonly followed: string | undefined;
  readonly onFollow: (element: string | undefined) => void;
}

function Box({ box, rect, position, moves, colourOf, followed, onFollow }: BoxProps): ReactNode {
  const { name, kind, indexes, blockAt } = box;
  const first = moves[indexes[0] ?? 0];
  if (!rect || !first) return null;
  const phase =
    position === undefined
      ? undefined
      : indexes.includes(position)
        ? "present"
        : (indexes[0] ?? 0) > position
          ? "future"
          : "past";
  return (
    <g
      className="diagram-box"
      data-place={name}
      data-kind={kind}
      data-phase={phase}
      style={{ "--asset": colourOf(first) }}
    >
      <BoxShape rect={rect} isRound={kind === "holder"} />
      <TextBlock block={blockAt(position)} within={rect} {...{ followed, onFollow }} />
    </g>
  );
}
