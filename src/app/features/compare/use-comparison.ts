import { useCallback } from "react";
import { isolatedRunner } from "../../../workers/isolated-runner.ts";
import { usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import {
  useWorkspaceJob,
  type JobState,
  type WorkspaceJob,
} from "../../stores/pipeline/use-workspace-job.ts";
import type { Pair } from "../../stores/view/pair.ts";
import { compare, type Comparison } from "./comparison.ts";

export function useComparison({ left, right }: Pair<string>): JobState<Comparison> {
  const hasSolc = usePipeline(({ solc }) => solc.kind === "ready");
  const work = useCallback<WorkspaceJob<Comparison>>(
    ({ files, steps }, signal) => compare(files, { left, right }, steps, isolatedRunner(signal)),
    [left, right],
  );
  return useWorkspaceJob(hasSolc ? work : undefined);
}
