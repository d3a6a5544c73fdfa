import { useCallback } from "react";
import { isolatedRunner } from "../../stores/pipeline/page-tools.ts";
import {
  useWorkspaceJob,
  type JobState,
  type WorkspaceJob,
} from "../../stores/pipeline/use-workspace-job.ts";
import type { Pair } from "../../stores/view/pair.ts";
import { compare, type Comparison } from "./comparison.ts";

export function useComparison({ left, right }: Pair<string>): JobState<Comparison> {
  const work = useCallback<WorkspaceJob<Comparison>>(
    ({ files, steps }, signal) => compare(files, { left, right }, steps, isolatedRunner(signal)),
    [left, right],
  );
  return useWorkspaceJob(work);
}
