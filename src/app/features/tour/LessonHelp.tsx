import type { ReactNode, ToggleEvent } from "react";
import type { Lesson } from "../../model/course/lesson.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CodeBlock } from "../../widgets/markdown/CodeBlock.tsx";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";
import { loadProgram } from "./load-program.ts";

/** The help is last in its pane, so what opens is often below the edge. */
function reveal({ currentTarget }: ToggleEvent<HTMLDetailsElement>): void {
  if (currentTarget.open) currentTarget.scrollIntoView({ block: "nearest" });
}

export function LessonHelp({ lesson }: { readonly lesson: Lesson }): ReactNode {
  return (
    <div className="lesson-help">
      <details onToggle={reveal}>
        <summary>Hint</summary>
        <Markdown text={lesson.hint} />
      </details>
      <details onToggle={reveal}>
        <summary>Solution</summary>
        <div className="markdown">
          <CodeBlock text={lesson.solution.trimEnd()} isPsamathe isWrong={false} />
        </div>
        <Button onClick={() => loadProgram(lesson, lesson.solution, "This is the solution.")}>
          Put it in the editor
        </Button>
      </details>
      <Button
        look="quiet"
        onClick={() => loadProgram(lesson, lesson.start, "The lesson is back at its start.")}
      >
        Start this lesson again
      </Button>
    </div>
  );
}
