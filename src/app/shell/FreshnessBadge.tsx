import type { ReactNode } from "react";
import { useFreshness, type Freshness, type ResultKind } from "../stores/pipeline/freshness.ts";
import { usePipeline } from "../stores/pipeline/pipeline-store.ts";
import { LongWorkBadge } from "./LongWorkBadge.tsx";
import "../widgets/results/pipeline.css";

const WORDS: Record<Freshness, string> = {
  current: "",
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
  if (of === "run" && isBusy) return <LongWorkBadge />;
  return (
    <span className="freshness" data-freshness={freshness}>
      {hasResult && WORDS[freshness]}
    </span>
  );
}
