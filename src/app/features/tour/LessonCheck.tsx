import { ArrowRight, Check } from "lucide-react";
import type { ReactNode } from "react";
import type { Lesson } from "../../model/course/lesson.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { markPassed } from "../../stores/view/tour-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CheckBar } from "./CheckBar.tsx";
import { useCheck } from "./use-check.ts";

interface LessonCheckProps {
  readonly lesson: Lesson;
  /** Absent in the last lesson. */
  readonly onNext?: () => void;
}

export function LessonCheck({ lesson, onNext }: LessonCheckProps): ReactNode {
  const [state, check] = useCheck(lesson, () => markPassed(lesson));
  const goOn =
    onNext ?? ((): void => goTo({ kind: "example", name: "bank", view: { tab: "compare" } }));
  const isPassed = state?.status === "passed";
  return (
    <CheckBar state={state} afterPassing={onNext ? "" : "That ends the tour."}>
      {/* One button throughout, so that it keeps the focus. */}
      <Button look="primary" onClick={isPassed ? goOn : () => void check()}>
        {isPassed ? <ArrowRight /> : <Check />}
        {isPassed ? (onNext ? "Continue" : "See the DAO attack") : "Check"}
      </Button>
    </CheckBar>
  );
}
