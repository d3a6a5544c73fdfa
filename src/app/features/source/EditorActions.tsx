import { ListTree, Tags, WandSparkles } from "lucide-react";
import { useEffect, useState, useSyncExternalStore, type ReactNode } from "react";
import type { CodeView } from "../../../editor/code-view.ts";
import type { Question } from "../../../text/language-service.ts";
import { loadPreferences, savePreferences } from "../../stores/preferences/preferences.ts";
import { IconButton } from "../../widgets/controls/Button.tsx";
import "./editor-actions.css";

export function EditorActions({ view }: { view: CodeView | undefined }): ReactNode {
  return view && <Actions view={view} />;
}

function Actions({ view }: { view: CodeView }): ReactNode {
  const [showsHints, setShowsHints] = useState(() => loadPreferences().hints ?? true);
  const hasFormat = useAnswers(view, "format");
  const hasOutline = useAnswers(view, "outline");
  const hasHints = useAnswers(view, "hints");
  useEffect(() => view.showHints(showsHints), [view, showsHints]);

  const toggleHints = (): void => {
    savePreferences({ hints: !showsHints });
    setShowsHints(!showsHints);
  };
  return (
    <div className="editor-actions">
      {hasFormat && <IconButton label="Format" icon={WandSparkles} onClick={() => view.format()} />}
      {hasOutline && (
        <IconButton label="Outline" icon={ListTree} onClick={() => view.showOutline()} />
      )}
      {hasHints && (
        <IconButton
          label="Quantity hints"
          icon={Tags}
          aria-pressed={showsHints}
          onClick={toggleHints}
        />
      )}
    </div>
  );
}

function useAnswers(view: CodeView, question: Question): boolean {
  return useSyncExternalStore(view.onShow, () => view.answers(question));
}
