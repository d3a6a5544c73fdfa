import { BookOpen, FileInput, FilePlus, FolderOpen } from "lucide-react";
import { useId, useMemo, type ReactNode } from "react";
import type { Exercise } from "../../../exercise/exercise.ts";
import { extensionOf } from "../../../text/source-file.ts";
import { MAX_NAME_LENGTH } from "../../../workspace/workspace.ts";
import { draftOf } from "../../model/course/exercise-draft.ts";
import { useDrops, type DropTarget } from "../../stores/routing/drop-target.ts";
import { chooseFiles } from "../../stores/routing/pick-files.ts";
import { showManual } from "../../stores/view/manual-store.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Menu } from "../../widgets/controls/Menu.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";
import { CheckSteps } from "./CheckSteps.tsx";
import { changeDraft, replaceDraft, replaceInDraft, useDraft } from "./draft-store.ts";
import { DraftOptions } from "./DraftOptions.tsx";
import { DraftOutcome } from "./DraftOutcome.tsx";
import { readExerciseFile } from "./read-exercise-file.ts";
import { TextArea } from "./TextArea.tsx";
import "./exercises.css";

function openFile([file]: readonly File[]): void {
  if (!file) return;
  void readExerciseFile(file).then((read) => {
    if (read.ok) replaceDraft(read.value, `The draft is now ${file.name}.`);
    else useDraft.setState({ notice: { message: read.message } });
  });
}

const DROPS: DropTarget = { words: "Drop an exercise's .md file to change it", take: openFile };

export function MakeExercise(): ReactNode {
  const workspace = useWorkspace();
  const fresh = useMemo(() => draftOf(workspace), [workspace]);
  const draft = useDraft((state) => state.draft) ?? fresh;
  const titleId = useId();
  useDrops(DROPS);
  return (
    <div className="teacher">
      <DraftNotices />
      <div className="teacher-body">
        <div className="teacher-row">
          <p className="dialog-remark">The draft is kept, so you can close this and come back.</p>
          <Button
            look="quiet"
            aria-haspopup="dialog"
            onClick={() => showManual({ page: "teaching", section: "setting-an-exercise" })}
          >
            <BookOpen /> Help
          </Button>
          <Button onClick={() => replaceDraft(fresh, "The draft is new, from this workspace.")}>
            <FilePlus /> New from this workspace
          </Button>
          <Button onClick={() => chooseFiles({ accept: ".md" }, openFile)}>
            <FolderOpen /> Open a file
          </Button>
        </div>
        <div className="teacher-part">
          <label htmlFor={titleId}>Title</label>
          <input
            id={titleId}
            className="input"
            maxLength={MAX_NAME_LENGTH}
            value={draft.title}
            onChange={({ target }) => changeDraft({ title: target.value })}
          />
        </div>
        <TextArea
          label="Text"
          rows={3}
          placeholder="What a student should know first, in Markdown. Optional."
          value={draft.text}
          onChange={(text) => changeDraft({ text })}
        />
        <div className="teacher-pair">
          <TextArea
            label="Task"
            rows={3}
            placeholder="Say all that the checks demand."
            value={draft.task}
            onChange={(task) => changeDraft({ task })}
          />
          <TextArea
            label="Hint"
            rows={3}
            placeholder="Shown on request. Optional."
            value={draft.hint}
            onChange={(hint) => changeDraft({ hint })}
          />
        </div>
        <div className="teacher-pair">
          <ProgramField label="Start" part="start" draft={draft} />
          <ProgramField label="Solution" part="solution" draft={draft} />
        </div>
        <div className="teacher-pair">
          <CheckSteps label="Check" part="check" draft={draft} />
          <CheckSteps label="Hidden check" part="hiddenCheck" draft={draft} />
        </div>
        <DraftOptions draft={draft} />
      </div>
      <DraftOutcome draft={draft} />
    </div>
  );
}

const UNDONE = "That is undone.";

function DraftNotices(): ReactNode {
  const { notice, isUnsaved } = useDraft();
  const earlier = notice?.earlier;
  const isUndone = notice?.message === UNDONE;
  return (
    <>
      {isUnsaved && (
        <Notice message="This browser will not keep the draft. Save the file before you leave the page.">
          {null}
        </Notice>
      )}
      {notice && (
        <Notice message={notice.message} isCalm={earlier !== undefined}>
          {earlier && (
            <Button
              onClick={() => replaceInDraft(earlier, isUndone ? "That is done again." : UNDONE)}
            >
              {isUndone ? "Redo" : "Undo"}
            </Button>
          )}
          <Button look="quiet" onClick={() => useDraft.setState({ notice: undefined })}>
            Dismiss
          </Button>
        </Notice>
      )}
    </>
  );
}

interface ProgramFieldProps {
  readonly label: string;
  readonly part: "start" | "solution";
  readonly draft: Exercise;
}

function ProgramField({ label, part, draft }: ProgramFieldProps): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const items = files
    .filter(({ name }) => extensionOf(name) === extensionOf(draft.fileName))
    .map(({ name, text }) => ({
      label: name,
      run: () => replaceInDraft({ [part]: text }, `The ${part} is now the text of ${name}.`),
    }));
  return (
    <TextArea
      label={label}
      rows={9}
      isCode
      value={draft[part] ?? ""}
      onChange={(text) =>
        changeDraft(part === "start" ? { start: text } : { solution: text || undefined })
      }
    >
      {items.length > 0 && (
        <Menu
          label="Take from the editor"
          icon={FileInput}
          isLabelled
          align="end"
          groups={[items]}
        />
      )}
    </TextArea>
  );
}
