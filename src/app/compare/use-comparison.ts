import { useCallback } from "react";
import { workerTrial } from "../../workers/trial.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import { useLive, type Live, type LiveWork } from "../pipeline/use-live.ts";
import { compare, type Comparison } from "./comparison.ts";
import type { Pair } from "./pair.ts";

export function useComparison({ left, right }: Pair<string>): Live<Comparison> {
  const hasSolc = usePipeline(({ solc }) => solc.kind === "ready");
  const work = useCallback<LiveWork<Comparison>>(
    ({ files, steps }, signal) => compare(files, { left, right }, steps, workerTrial(signal)),
    [left, right],
  );
  return useLive(hasSolc ? work : undefined);
}
