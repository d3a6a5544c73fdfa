import { ChevronLeft, ChevronRight, Circle, CircleCheck, List } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import type { Lesson } from "../../model/course/lesson.ts";
import { LESSONS } from "../../model/course/lessons.ts";
import { goTo } from "../../stores/routing/navigation.ts";
import { useTour } from "../../stores/view/tour-store.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import { Menu } from "../../widgets/controls/Menu.tsx";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";
import { LessonCheck } from "./LessonCheck.tsx";
import { LessonHelp } from "./LessonHelp.tsx";
import "./tour.css";

function goToLesson(lesson: Lesson | undefined): void {
  if (lesson) goTo({ kind: "lesson", name: lesson.name });
}

export function LessonPane({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const passed = useTour((tour) => tour.passed);
  const index = LESSONS.indexOf(lesson);
  const [previous, next] = [LESSONS[index - 1], LESSONS[index + 1]];
  const contents = LESSONS.map((each, at) => ({
    label: `${at + 1}. ${each.title}${passed.includes(each.name) ? " (passed)" : ""}`,
    icon: passed.includes(each.name) ? CircleCheck : Circle,
    run: () => goToLesson(each),
  }));
  const passedCount = LESSONS.filter(({ name }) => passed.includes(name)).length;

  const body = useRef<HTMLElement>(null);
  // The button that led here is gone, and a reader starts at the top.
  useEffect(() => body.current?.focus(), [lesson]);

  return (
    <section className="pane lesson" aria-label="Lesson">
      <div className="pane-bar">
        <Menu label="All lessons" icon={List} groups={[contents]} />
        <p className="pane-detail">
          Lesson {index + 1} of {LESSONS.length}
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
      <article
        key={lesson.name}
        ref={body}
        className="pane-body"
        aria-label={lesson.title}
        tabIndex={-1}
      >
        <h2>{lesson.title}</h2>
        <Markdown text={lesson.text} />
        <div className="lesson-task">
          <h3>Your turn</h3>
          <Markdown text={lesson.task} />
        </div>
        <LessonHelp lesson={lesson} />
      </article>
      <LessonCheck
        key={`check ${lesson.name}`}
        lesson={lesson}
        onNext={next && (() => goToLesson(next))}
      />
    </section>
  );
}
