import { CircleAlert, Info, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../ui/Button.tsx";
import { Prose } from "../ui/Prose.tsx";
import { dismissNews, useNews } from "./news-store.ts";

interface NewsStripProps {
  /** Moves the focus away from a button that is about to go. */
  readonly onDone: () => void;
}

/** What became of files that were opened or deleted. */
export function NewsStrip({ onDone }: NewsStripProps): ReactNode {
  const close = (id: number, undo?: () => void): void => {
    onDone();
    undo?.();
    dismissNews(id);
  };
  return (
    <div className="file-news" role="log" aria-label="Changes to the files">
      {useNews().map(({ id, message, isRefusal, undo }) => (
        <div key={id} data-refusal={isRefusal}>
          {isRefusal ? <CircleAlert /> : <Info />}
          <p>
            <Prose text={message} />
          </p>
          {undo && <Button onClick={() => close(id, undo)}>Undo</Button>}
          <IconButton label="Dismiss" icon={X} onClick={() => close(id)} />
        </div>
      ))}
    </div>
  );
}
