import { ChevronLeft, ChevronRight, Circle, CircleCheck, List } from "lucide-react";
import type { ReactNode } from "react";
import { CHAPTERS } from "../../model/course/chapters.ts";
import type { Lesson } from "../../model/course/lesson.ts";
import { LESSONS } from "../../model/course/lessons.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { useTour } from "../../stores/view/tour-store.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { Menu, type MenuItem } from "../../widgets/controls/Menu.tsx";

export function goToLesson(lesson: Lesson | undefined): void {
  if (lesson) goTo({ kind: "lesson", name: lesson.name });
}

/** Where a lesson stands in the tour, and the ways to the others. */
export function LessonBar({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const passed = useTour((tour) => tour.passed);
  const isPassed = ({ name }: Lesson): boolean => passed.includes(name);
  const passedCount = LESSONS.filter(isPassed).length;
  const index = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[index - 1], LESSONS[index + 1]];
  const itemOf = (each: Lesson): MenuItem => ({
    label: `${LESSONS.indexOf(each) + 1}. ${each.title}${isPassed(each) ? " (passed)" : ""}`,
    icon: isPassed(each) ? CircleCheck : Circle,
    isCurrent: each === lesson,
    run: () => goToLesson(each),
  });
  return (
    <div className="pane-bar">
      <Menu
        label="All lessons"
        icon={List}
        titles={CHAPTERS.map(({ title }) => title)}
        groups={CHAPTERS.map(({ lessons }) => lessons.map(itemOf))}
      />
      <p className="pane-detail lesson-place">
        <strong>{CHAPTERS.find(({ lessons }) => lessons.includes(lesson))?.title}</strong> Lesson{" "}
        {index + 1} of {LESSONS.length}
        {passedCount > 0 && ` · ${passedCount} passed`}
      </p>
      <IconButton
        label="Previous lesson"
        icon={ChevronLeft}
        disabled={!previous}
        onClick={() => goToLesson(previous)}
      />
      <IconButton
        label="Next lesson"
        icon={ChevronRight}
        disabled={!next}
        onClick={() => goToLesson(next)}
      />
    </div>
  );
}
