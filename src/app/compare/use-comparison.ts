import { useCallback } from "react";
import { isolatedRunner } from "../../workers/isolated-runner.ts";
import { usePipeline } from "../pipeline/pipeline-store.ts";
import {
  useWorkspaceJob,
  type JobState,
  type WorkspaceJob,
} from "../pipeline/use-workspace-job.ts";
import { compare, type Comparison } from "./comparison.ts";
import type { Pair } from "./pair.ts";

export function useComparison({ left, right }: Pair<string>): JobState<Comparison> {
  const hasSolc = usePipeline(({ solc }) => solc.kind === "ready");
  const work = useCallback<WorkspaceJob<Comparison>>(
    ({ files, steps }, signal) => compare(files, { left, right }, steps, isolatedRunner(signal)),
    [left, right],
  );
  return useWorkspaceJob(hasSolc ? work : undefined);
}
