import { CircleAlert, Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { dismissNotice, useFileNotices } from "../../stores/view/file-notices-store.ts";
import { Button, IconButton } from "../../widgets/controls/Button.tsx";
import { TextWithCode } from "../../widgets/controls/TextWithCode.tsx";

interface FileNoticesProps {
  /** Moves the focus away from a button that is about to go. */
  readonly onDone: () => void;
}

/** What became of files that were opened or deleted. */
export function FileNotices({ onDone }: FileNoticesProps): ReactNode {
  const close = (id: number, undo?: () => void): void => {
    onDone();
    undo?.();
    dismissNotice(id);
  };
  return (
    <div className="file-notices" role="log" aria-label="Changes to the files">
      {useFileNotices().map(({ id, message, isRefusal, undo }) => (
        <div key={id} data-refusal={isRefusal}>
          {isRefusal ? <CircleAlert /> : <Info />}
          <p>
            <TextWithCode text={message} />
          </p>
          {undo && <Button onClick={() => close(id, undo)}>Undo</Button>}
          <IconButton label="Dismiss" icon={X} onClick={() => close(id)} />
        </div>
      ))}
    </div>
  );
}
