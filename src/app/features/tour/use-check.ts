import { useEffect, useRef, useState } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import type { Exercise } from "../../../exercise/exercise.ts";
import type { Verdict } from "../../../exercise/verdict.ts";
import { errorMessage } from "../../../text/error-message.ts";
import { openFileFirst } from "../../../workspace/workspace.ts";
import { acceptChanges } from "../../stores/pipeline/baseline.ts";
import { PageJudge } from "../../stores/pipeline/page-judge.ts";
import { firstResults } from "../../stores/pipeline/page-tools.ts";
import { usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";

export interface CheckState extends Pick<Verdict, "difference" | "hiddenSteps"> {
  readonly files: readonly SourceFile[];
  readonly status: "checking" | "passed" | "failed";
  readonly message: string;
  readonly needsSolc?: true;
}

const judge = new PageJudge();

/** The verdict on the open files, until they change, and the function that asks for one. */
export function useCheck(
  exercise: Exercise,
  onPassed?: () => void,
): [CheckState | undefined, () => Promise<void>] {
  const [latest, setLatest] = useState<CheckState>();
  const state = useWorkspace(({ files }) => (latest?.files === files ? latest : undefined));
  const running = useRef<AbortController>(undefined);
  useEffect(() => {
    void firstResults.then(() => judge.warmUp());
    return () => running.current?.abort();
  }, []);

  const check = async (): Promise<void> => {
    if (state?.status === "checking") return;
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const workspace = useWorkspace.getState();
    let isOver = false;
    const show = (shown: Omit<CheckState, "files">): void => {
      // Progress travels on a channel of its own, so it can arrive after the verdict.
      if (!signal.aborted && !isOver) setLatest({ files: workspace.files, ...shown });
      isOver ||= shown.status !== "checking";
    };
    show({ status: "checking", message: "Running your program…" });
    let needsSolc: true | undefined;
    const onSearch = (): void =>
      show({ status: "checking", message: "The steps go as expected. Trying others…", needsSolc });
    const onBuild = (): void => {
      needsSolc = true;
      show({ status: "checking", message: "Running your program on the EVM…", needsSolc });
    };
    try {
      const handedIn = { kind: "files", files: openFileFirst(workspace) } as const;
      const verdict = await judge.judge(exercise, handedIn, { signal, onSearch, onBuild });
      const { passed, feedback, difference, hiddenSteps } = verdict;
      if (passed) onPassed?.();
      // That steps now go otherwise than at the start is the point, and nothing to warn of.
      if (passed && usePipeline.getState().run?.files === workspace.files) acceptChanges();
      show({ status: passed ? "passed" : "failed", message: feedback, difference, hiddenSteps });
    } catch (error) {
      show({ status: "failed", message: `The check could not run. ${errorMessage(error)}` });
    }
  };
  return [state, check];
}
