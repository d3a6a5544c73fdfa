import { useId, useState, type ReactNode, type SyntheticEvent } from "react";
import type { Result } from "../../../text/result.ts";
import { folderOf } from "../../../text/source-file.ts";
import { stemOf } from "../../../workspace/file-names.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";
import { TextWithCode } from "./TextWithCode.tsx";

interface RenameDialogProps {
  readonly name: string;
  readonly remark?: string;
  readonly rename: (name: string) => Result<string>;
  readonly onClose: () => void;
}

export function RenameDialog({ name, remark, rename, onClose }: RenameDialogProps): ReactNode {
  const [draft, setDraft] = useState(name);
  const [mistake, setMistake] = useState("");
  const mistakeId = useId();
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    const renamed = rename(draft);
    if (renamed.ok) onClose();
    else setMistake(renamed.message);
  };
  return (
    <Dialog title={`Rename ${name}`} onClose={onClose}>
      {remark !== undefined && (
        <p className="dialog-remark">
          <TextWithCode text={remark} />
        </p>
      )}
      <form className="rename" onSubmit={submit}>
        <input
          className="input"
          aria-label="New name"
          aria-invalid={mistake !== ""}
          aria-describedby={mistakeId}
          autoCapitalize="off"
          spellCheck={false}
          value={draft}
          // After the dialog's own focusing, which selects the extension too.
          onFocus={({ target }) =>
            queueMicrotask(() =>
              target.setSelectionRange(folderOf(target.value).length, stemOf(target.value).length),
            )
          }
          onChange={({ target }) => {
            setDraft(target.value);
            setMistake("");
          }}
        />
        <p id={mistakeId} role="alert">
          <TextWithCode text={mistake} />
        </p>
        <footer>
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" type="submit">
            Rename
          </Button>
        </footer>
      </form>
    </Dialog>
  );
}
