import { ArrowRight, Check } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { SourceFile } from "../../../chain/index.ts";
import { errorMessage } from "../../../text/error-message.ts";
import { quietly } from "../../../workers/quietly.ts";
import { checkOnEvm, checkPreview, type Finding } from "../../model/course/check-lesson.ts";
import type { Lesson } from "../../model/course/lesson.ts";
import { isolatedPreview, isolatedRunner } from "../../stores/pipeline/page-tools.ts";
import { useAwaitedSolc } from "../../stores/pipeline/pipeline-store.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { setPassed, useTour } from "../../stores/view/tour-store.ts";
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
  const awaitsSolc = useAwaitedSolc() !== undefined;
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const check = async (): Promise<void> => {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const { files } = useWorkspace.getState();
    setLatest({ files, status: "checking", message: "Running your program…" });
    const hadPassed = useTour.getState().passed.includes(lesson.name);
    const show = ({ fault }: Finding, remark = ""): void => {
      if (signal.aborted) return;
      const isPassed = hadPassed || fault === undefined;
      if (isPassed !== useTour.getState().passed.includes(lesson.name)) setPassed(lesson, isPassed);
      const message = fault ?? (onNext ? "Passed." : "Passed, and that ends the tour.");
      setLatest({
        files,
        status: fault === undefined ? "passed" : "failed",
        message: remark + message,
      });
    };

    const preview = await quietly(() => isolatedPreview(files, lesson.check));
    const early = preview && checkPreview(lesson, files, preview);
    if (early) show(early);
    if (preview && !preview.report) return;
    try {
      const real = await checkOnEvm(lesson, files, isolatedRunner(signal));
      const differs = early && (early.fault === undefined) !== (real.fault === undefined);
      show(real, differs ? "The EVM has corrected the preview. " : "");
    } catch (error) {
      if (!early) show({ fault: `The check could not run. ${errorMessage(error)}` });
    }
  };
  const goOn =
    onNext ?? ((): void => goTo({ kind: "example", name: "bank", view: { tab: "compare" } }));
  const isPassed = verdict?.status === "passed";
  const isWaiting = verdict?.status === "checking" && awaitsSolc;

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
