import type { ReactNode } from "react";
import type { Lesson } from "../../model/course/lesson.ts";
import { replaceAndReport } from "../../stores/view/file-notices-store.ts";
import { fileNameOf } from "../../stores/view/tour-store.ts";
import { saveAsNew } from "../../stores/workspace/autosave.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { CodeBlock } from "../../widgets/markdown/CodeBlock.tsx";
import { Markdown } from "../../widgets/markdown/Markdown.tsx";

export function LessonHelp({ lesson }: { readonly lesson: Lesson }): ReactNode {
  const load = (text: string, message: string): void => {
    const { files, openFile, steps } = useWorkspace.getState();
    const isOwn = files.some((file) => file.text !== lesson.start && file.text !== lesson.solution);
    if (isOwn) saveAsNew({ name: `${lesson.title}, my attempt`, files, openFile, steps });
    const remark = isOwn ? " Your attempt is kept among your workspaces." : "";
    replaceAndReport({ name: fileNameOf(lesson), text }, lesson.check, message + remark);
  };
  return (
    <div className="lesson-help">
      <details>
        <summary>Hint</summary>
        <Markdown text={lesson.hint} />
      </details>
      <details>
        <summary>Solution</summary>
        <div className="markdown">
          <CodeBlock text={lesson.solution.trimEnd()} isPsamathe isWrong={false} />
        </div>
        <Button onClick={() => load(lesson.solution, "This is the solution.")}>
          Put it in the editor
        </Button>
      </details>
      <Button look="quiet" onClick={() => load(lesson.start, "The lesson is back at its start.")}>
        Start this lesson again
      </Button>
    </div>
  );
}
