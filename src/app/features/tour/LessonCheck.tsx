import { ArrowRight, Check } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { errorMessage } from "../../../text/error-message.ts";
import { isolatedRunner } from "../../../workers/isolated-runner.ts";
import { findFault } from "../../model/course/check-lesson.ts";
import type { Lesson } from "../../model/course/lesson.ts";
import { usePipeline } from "../../stores/pipeline/pipeline-store.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { markPassed } from "../../stores/view/tour-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";

interface LessonCheckProps {
  readonly lesson: Lesson;
  /** Absent in the last lesson. */
  readonly onNext?: () => void;
}

interface Verdict {
  readonly files: readonly SourceFile[];
  readonly status: "checking" | "passed" | "failed";
  readonly message: string;
}

export function LessonCheck({ lesson, onNext }: LessonCheckProps): ReactNode {
  const [latest, setLatest] = useState<Verdict>();
  const verdict = useWorkspace(({ files }) => (latest?.files === files ? latest : undefined));
  const hasSolc = usePipeline(({ solc }) => solc.kind !== "loading");
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const check = async (): Promise<void> => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const { files } = useWorkspace.getState();
    setLatest({ files, status: "checking", message: "Running your program…" });
    const fault = await findFault(lesson, files, isolatedRunner(signal)).catch(
      (error: unknown) => `The check could not run. ${errorMessage(error)}`,
    );
    if (signal.aborted) return;
    if (fault !== undefined) return setLatest({ files, status: "failed", message: fault });
    markPassed(lesson);
    setLatest({
      files,
      status: "passed",
      message: onNext ? "Passed." : "Passed, and that ends the tour.",
    });
  };
  const goOn =
    onNext ?? ((): void => goTo({ kind: "example", name: "bank", view: { tab: "compare" } }));
  const isPassed = verdict?.status === "passed";
  const isWaiting = verdict?.status === "checking" && !hasSolc;

  return (
    <footer className="lesson-check" data-status={verdict?.status}>
      <p role="status">
        <TextWithCode
          text={isWaiting ? "Waiting for the Solidity compiler…" : (verdict?.message ?? "")}
        />
      </p>
      {/* One button throughout, so that it keeps the focus. */}
      <Button look="primary" onClick={isPassed ? goOn : () => void check()}>
        {isPassed ? <ArrowRight /> : <Check />}
        {isPassed ? (onNext ? "Continue" : "See the DAO attack") : "Check"}
      </Button>
    </footer>
  );
}
