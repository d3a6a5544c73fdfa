import { useState, type ReactNode } from "react";
import type { RunReport } from "../../../chain/index.ts";
import { grouped } from "../../../text/words.ts";
import type { Playback } from "../../stores/view/playback.ts";
import { useSelection } from "../../stores/view/selection.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { assetColour, PLAIN_DATA_COLOUR } from "../../widgets/results/asset-colours.ts";
import { FlowRow, type PlaybackPhase } from "./FlowRow.tsx";

/** More flows than this get a line each. */
const MOST_IN_FULL = 2;
/** Drawing thousands at once would freeze the page. */
const PAGE = 200;

interface FlowListProps {
  readonly playback: Playback;
  readonly report: RunReport;
}

export function FlowList({
  playback: { moves, position, goTo },
  report,
}: FlowListProps): ReactNode {
  const { files } = useSelection();
  const [limit, setLimit] = useState(PAGE);
  const shown = moves.slice(0, Math.max(limit, (position ?? 0) + 1));
  const namesContract = moves.some(({ contract }) => contract !== moves[0]?.contract);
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
            colour={move.isAsset ? assetColour(report, move.type) : PLAIN_DATA_COLOUR}
            phase={phaseOf(index)}
            isCompact={moves.length > MOST_IN_FULL && index !== position}
            namesContract={namesContract}
            onSelect={() => goTo(index === position ? undefined : index)}
            source={files?.find(({ name }) => name === move.file)}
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
