import type { ReactNode } from "react";
import { helperHidingStart } from "../../../exercise/answer-files.ts";
import { CONSTRUCT_NAMES } from "../../../exercise/constructs.ts";
import type { Exercise } from "../../../exercise/exercise.ts";
import { isScilla, isSolidity, type SourceFile } from "../../../text/source-file.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { changeDraft, replaceInDraft } from "./draft-store.ts";

export function DraftOptions({ draft }: { readonly draft: Exercise }): ReactNode {
  const { uses, isSearchOff } = draft;
  return (
    <>
      <Helpers draft={draft} />
      {!isSolidity({ name: draft.fileName }) && (
        <fieldset className="teacher-part">
          <legend>An answer must use</legend>
          <div className="teacher-choices">
            {CONSTRUCT_NAMES.map((name) => (
              <Choice
                key={name}
                isOn={uses.includes(name)}
                onChange={(isOn) =>
                  changeDraft({
                    uses: isOn ? [...uses, name] : uses.filter((each) => each !== name),
                  })
                }
              >
                {name}
              </Choice>
            ))}
          </div>
        </fieldset>
      )}
      <fieldset className="teacher-part">
        <legend>Search</legend>
        <Choice isOn={!isSearchOff} onChange={(isOn) => changeDraft({ isSearchOff: !isOn })}>
          Look for steps on which an answer differs from the solution. Turn this off if the task
          leaves behaviour open.
        </Choice>
      </fieldset>
    </>
  );
}

function Helpers({ draft }: { readonly draft: Exercise }): ReactNode {
  const { files, fileName } = draft;
  const open = useWorkspace((workspace) => workspace.files)
    .filter((file) => file.name !== fileName && !isScilla(file))
    .filter((file) => helperHidingStart({ ...draft, files: [file] }) === undefined)
    .map(({ name, text }) => ({ name, text }));
  const names = [...new Set([...open, ...files].map(({ name }) => name))];
  const put = (name: string, file: SourceFile | undefined, message: string): void =>
    replaceInDraft(
      { files: [...files.filter((each) => each.name !== name), ...(file ? [file] : [])] },
      message,
    );
  return (
    <fieldset className="teacher-part">
      <legend>Helper files</legend>
      <p className="dialog-remark">
        {names.length === 0
          ? `Other files of the workspace can stand beside ${fileName}, unless they are its twins. It has no such file.`
          : `Students get them beside ${fileName}, and grading always uses yours.`}
      </p>
      <div className="teacher-choices">
        {names.map((name) => {
          const [helper, edited] = [files, open].map((each) =>
            each.find((file) => file.name === name),
          );
          return (
            <span key={name} className="teacher-row">
              <Choice
                isOn={helper !== undefined}
                onChange={(isOn) =>
                  put(
                    name,
                    isOn ? edited : undefined,
                    `${name} is ${isOn ? "now" : "no longer"} a helper.`,
                  )
                }
              >
                {name}
              </Choice>
              {helper && edited && helper.text !== edited.text && (
                <Button onClick={() => put(name, edited, `${name} is now as in the editor.`)}>
                  Take its new text
                </Button>
              )}
            </span>
          );
        })}
      </div>
    </fieldset>
  );
}

interface ChoiceProps {
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
  readonly children: ReactNode;
}

function Choice({ isOn, onChange, children }: ChoiceProps): ReactNode {
  return (
    <label className="teacher-choice">
      <input type="checkbox" checked={isOn} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}
