import { useEffect } from "react";
import { create } from "zustand";
import type { Outcome } from "../../../chain/index.ts";
import type { Move } from "../../model/diagram/move.ts";
import { movesOf } from "../../model/diagram/moves.ts";

interface PlaybackState {
  /** What is being stepped through. Other flows start with all shown, but the EVM's word on the same ones changes nothing. */
  readonly moves?: readonly Move[];
  readonly position?: number;
  readonly isPlaying: boolean;
}

const usePosition = create<PlaybackState>(() => ({ isPlaying: false }));

/** Milliseconds for each flow: time to read one of a few, and brisk for one of many. */
const PACE = { few: 1400, many: 650 };
const MANY = 8;

export interface Playback {
  readonly moves: readonly Move[];
  /** The index of the flow that is under way. Absent while all are shown at once. */
  readonly position?: number;
  readonly isPlaying: boolean;
  readonly goTo: (position: number | undefined, isPlaying?: boolean) => void;
}

const NO_MOVES: readonly Move[] = [];

/** By an outcome's transfers and flows, so that all who show one outcome have the same moves. */
const known = new WeakMap<object, { readonly flows: object; readonly moves: readonly Move[] }>();

function movesFor(outcome: Outcome | undefined): readonly Move[] {
  if (!outcome || outcome.flows.length + outcome.transfers.length === 0) return NO_MOVES;
  const { flows, transfers } = outcome;
  const key = transfers.length > 0 ? transfers : flows;
  const found = known.get(key);
  const moves = found?.flows === flows ? found.moves : movesOf(outcome);
  known.set(key, { flows, moves });
  return moves;
}

export function usePlayback(outcome: Outcome | undefined): Playback {
  const state = usePosition();
  const moves = movesFor(outcome);
  const isThis = state.moves === moves;
  return {
    moves,
    position: isThis ? state.position : undefined,
    isPlaying: isThis && state.isPlaying,
    goTo: (position, isPlaying = false) => usePosition.setState({ moves, position, isPlaying }),
  };
}

/** Moves on by itself while playing, and shows the whole again after the last flow. */
export function useAutoplay({ moves: { length }, position, isPlaying }: Playback): void {
  useEffect(() => {
    if (!isPlaying || position === undefined) return undefined;
    const next =
      position + 1 < length
        ? { position: position + 1 }
        : { position: undefined, isPlaying: false };
    const timer = setTimeout(
      () => usePosition.setState(next),
      length > MANY ? PACE.many : PACE.few,
    );
    return () => clearTimeout(timer);
  }, [length, position, isPlaying]);
  useEffect(() => () => usePosition.setState({ position: undefined, isPlaying: false }), []);
}
