import { BookOpen, GraduationCap } from "lucide-react";
import type { ReactNode } from "react";
import { ExamplesMenu } from "../features/examples/ExamplesMenu.tsx";
import { EmbedActions } from "../features/share/EmbedActions.tsx";
import { ExportMenu } from "../features/share/ExportMenu.tsx";
import { ShareButton } from "../features/share/ShareButton.tsx";
import { WorkspacesButton } from "../features/workspaces/WorkspacesButton.tsx";
import { IS_EMBEDDED } from "../model/links/embedding.ts";
import { goHome, goTo } from "../stores/routing/navigation.ts";
import { showManual } from "../stores/view/manual-store.ts";
import { useTour } from "../stores/view/tour-store.ts";
import { Button } from "../widgets/controls/Button.tsx";
import { SkipLink } from "./SkipLink.tsx";
import { ThemeToggle } from "./ThemeToggle.tsx";

export function PageHeader(): ReactNode {
  return (
    <header className="page-header" data-embedded={IS_EMBEDDED}>
      <SkipLink />
      <img src="favicon.svg" alt="" />
      <h1>Psamathe</h1>
      {IS_EMBEDDED ? <EmbedActions /> : <Actions />}
      <ThemeToggle />
    </header>
  );
}

function Actions(): ReactNode {
  const isTouring = useTour(({ lesson }) => lesson !== undefined);
  return (
    <>
      <nav aria-label="Learn">
        <ExamplesMenu />
        <Button look="quiet" onClick={isTouring ? goHome : () => goTo({ kind: "lesson" })}>
          <GraduationCap />{" "}
          <span className="wide-only">{isTouring ? "Leave the tour" : "Tour"}</span>
        </Button>
        <Button look="quiet" aria-haspopup="dialog" onClick={() => showManual({})}>
          <BookOpen /> <span className="wide-only">Reference</span>
        </Button>
      </nav>
      <WorkspacesButton />
      <ShareButton />
      <ExportMenu />
    </>
  );
}
