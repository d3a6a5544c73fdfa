import { useState, type ReactNode } from "react";
import { grouped } from "../../../text/words.ts";
import type { Move } from "../../model/diagram/move.ts";
import type { Playback } from "../../stores/view/playback.ts";
import { useSelection } from "../../stores/view/selection.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { FlowRow, type PlaybackPhase } from "./FlowRow.tsx";

/** More flows than this get a line each. */
const MOST_IN_FULL = 2;
/** Drawing thousands at once would freeze the page. */
const PAGE = 200;

interface FlowListProps {
  readonly playback: Playback;
  readonly colourOf: (move: Move) => string;
}

export function FlowList({
  playback: { moves, position, goTo },
  colourOf,
}: FlowListProps): ReactNode {
  const { files } = useSelection();
  const [limit, setLimit] = useState(PAGE);
  const shown = moves.slice(0, Math.max(limit, (position ?? 0) + 1));
  const namesContract = new Set(moves.flatMap(({ contract }) => contract ?? [])).size > 1;
  const phaseOf = (index: number): PlaybackPhase =>
    position === undefined || index < position ? "past" : index === position ? "present" : "future";
  return (
    <>
      <ol className="flow-list" data-numbered={moves.length > 1}>
        {shown.map((move, index) => (
          <FlowRow
            key={index}
            move={move}
            number={moves.length > 1 ? index + 1 : undefined}
            colour={colourOf(move)}
            phase={phaseOf(index)}
            isCompact={moves.length > MOST_IN_FULL && index !== position}
            namesContract={namesContract}
            onSelect={() => goTo(index === position ? undefined : index)}
            files={files}
          />
        ))}
      </ol>
      {shown.length < moves.length && (
        <Button look="quiet" onClick={() => setLimit(shown.length + PAGE)}>
          Show more of the other {grouped(moves.length - shown.length)} flows
        </Button>
      )}
    </>
  );
}
