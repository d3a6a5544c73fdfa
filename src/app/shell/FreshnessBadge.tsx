import type { ReactNode } from "react";
import {
  isStale,
  useFreshness,
  type Freshness,
  type ResultKind,
} from "../stores/pipeline/freshness.ts";
import { useAwaitedSolc, usePipeline } from "../stores/pipeline/pipeline-store.ts";
import { useIsSelectionWaiting } from "../stores/view/selection.ts";
import { SolcProgress } from "../widgets/results/SolcProgress.tsx";
import { LongWorkBadge } from "./LongWorkBadge.tsx";
import "../widgets/results/pipeline.css";

const WORDS: Record<Freshness, string> = {
  current: "",
  // The steps say that their gas is pending.
  preview: "",
  updating: "Updating…",
  errors: "Out of date: fix the errors",
  fault: "Out of date",
};

export function FreshnessBadge({ of }: { readonly of: ResultKind }): ReactNode {
  const freshness = useFreshness(of);
  const hasResult = usePipeline((state) => state[of] !== undefined);
  const isBusy = usePipeline(
    ({ longWork, isStopped }) => isStopped || Boolean(longWork.compile ?? longWork.replay),
  );
  const isBuildBroken = useFreshness("build") === "errors";
  const percent = useAwaitedSolc();
  // The pane of a step that waits has a bar of its own.
  const isSelectionWaiting = useIsSelectionWaiting();
  if (of === "run" && isBusy) return <LongWorkBadge />;
  if (
    of === "run" &&
    hasResult &&
    percent !== undefined &&
    !isSelectionWaiting &&
    !isStale(freshness)
  )
    return <SolcProgress percent={percent} isSmall />;
  const isStuck = freshness === "preview" && isBuildBroken;
  return (
    <span className="freshness" data-freshness={isStuck ? "errors" : freshness}>
      {isStuck ? "A preview: the EVM needs the errors fixed" : hasResult && WORDS[freshness]}
    </span>
  );
}
