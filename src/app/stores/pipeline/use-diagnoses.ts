import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Diagnostic } from "../../../text/diagnostic.ts";
import { counted, listed } from "../../../text/words.ts";
import { namesOf } from "../../../workspace/workspace.ts";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { usePipeline, type Diagnosis } from "./pipeline-store.ts";
import { isForSolc, useSolidityChecks } from "./solidity-checks.ts";

/** The newest diagnosis of each file that has been checked, in the order of the tabs. */
export function useDiagnoses(): readonly Diagnosis[] {
  const names = useWorkspace(useShallow(namesOf));
  const byPipeline = usePipeline((state) => state.diagnoses);
  const bySolc = useSolidityChecks((state) => state.diagnoses);
  return useMemo(
    () =>
      names.flatMap((name) => {
        const diagnosis = byPipeline.get(name);
        if (!diagnosis || !isForSolc(diagnosis)) return diagnosis ?? [];
        return bySolc.find((each) => each.name === name) ?? [];
      }),
    [names, byPipeline, bySolc],
  );
}

export function countOf(severity: Diagnostic["severity"], diagnoses: readonly Diagnosis[]): number {
  const all = diagnoses.flatMap(({ diagnostics }) => diagnostics);
  return all.filter((diagnostic) => diagnostic.severity === severity).length;
}

/** `2 errors and 1 warning`, or nothing. */
export function problemCountText(diagnoses: readonly Diagnosis[]): string {
  return listed(
    (["error", "warning"] as const).flatMap((severity) => {
      const count = countOf(severity, diagnoses);
      return count > 0 ? [counted(count, severity)] : [];
    }),
  );
}
