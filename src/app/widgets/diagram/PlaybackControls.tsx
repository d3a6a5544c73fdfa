import { ChevronLeft, ChevronRight, CircleStop, Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { describeMove } from "../../model/diagram/move.ts";
import { useAutoplay, type Playback } from "../../stores/view/playback.ts";
import { IconButton } from "../controls/Button.tsx";

export function PlaybackControls({ playback }: { readonly playback: Playback }): ReactNode {
  useAutoplay(playback);
  const { moves, position, isPlaying, goTo } = playback;
  const last = moves.length - 1;
  const current = position === undefined ? undefined : moves[position];
  return (
    <div className="playback" role="group" aria-label="Playback">
      <IconButton
        label={isPlaying ? "Pause" : "Play the flows"}
        icon={isPlaying ? Pause : Play}
        onClick={() =>
          goTo(isPlaying ? position : position === last ? 0 : (position ?? 0), !isPlaying)
        }
      />
      <IconButton
        label="Previous flow"
        icon={ChevronLeft}
        onClick={() => goTo(position === 0 ? undefined : (position ?? moves.length) - 1)}
      />
      <span className="playback-position">
        {position === undefined
          ? last === 0
            ? "1 flow"
            : `${moves.length} flows`
          : `${position + 1} of ${moves.length}`}
      </span>
      <IconButton
        label="Next flow"
        icon={ChevronRight}
        onClick={() => goTo(position === last ? undefined : (position ?? -1) + 1)}
      />
      <IconButton
        label="Show all flows"
        icon={CircleStop}
        disabled={position === undefined}
        onClick={() => goTo(undefined)}
      />
      <p className="visually-hidden" role="status">
        {current && !isPlaying && describeMove(current)}
      </p>
    </div>
  );
}
