import { useEffect, useRef, type ReactNode } from "react";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";

interface LessonBodyProps {
  readonly title: string;
  /** These two are Markdown. */
  readonly text: string;
  readonly task: string;
  /** Stands under the task. */
  readonly children: ReactNode;
}

/** The text scrolls by itself where there is room, so that the task stays in view. */
export function LessonBody({ title, text, task, children }: LessonBodyProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, and a reader starts at the top.
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <div className="pane-body lesson-body">
      <article aria-label={title} tabIndex={0}>
        <h2 ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <Markdown text={text} />
      </article>
      <div className="lesson-turn">
        <section className="lesson-task" aria-label="Your turn">
          <h3>Your turn</h3>
          <Markdown text={task} />
        </section>
        {children}
      </div>
    </div>
  );
}
