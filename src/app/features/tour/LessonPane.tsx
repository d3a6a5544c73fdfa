import type { ReactNode } from "react";
import type { Lesson } from "../../model/course/lesson.ts";
import { LESSONS } from "../../model/course/lessons.ts";
import { goToLesson, LessonBar } from "./LessonBar.tsx";
import { LessonBody } from "./LessonBody.tsx";
import { LessonCheck } from "./LessonCheck.tsx";
import { LessonHelp } from "./LessonHelp.tsx";
import "./tour.css";

export function LessonPane({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  return (
    <section className="pane lesson" aria-label="Lesson">
      <LessonBar lesson={lesson} />
      <LessonBody key={lesson.name} title={lesson.title} text={lesson.text} task={lesson.task}>
        <LessonHelp lesson={lesson} />
      </LessonBody>
      <LessonCheck
        key={`check ${lesson.name}`}
        lesson={lesson}
        onNext={next && (() => goToLesson(next))}
      />
    </section>
  );
}
