import { BookOpen, GraduationCap } from "lucide-react";
import type { ReactNode } from "react";
import { IS_EMBEDDED } from "../routing/embedding.ts";
import { goHome, goTo } from "../routing/navigation.ts";
import { showManual } from "../docs/manual-store.ts";
import { ExamplesMenu } from "../examples/ExamplesMenu.tsx";
import { ExportMenu } from "../share/ExportMenu.tsx";
import { EmbedActions } from "../share/EmbedActions.tsx";
import { ShareButton } from "../share/ShareButton.tsx";
import { ThemeToggle } from "../theme/ThemeToggle.tsx";
import { useTour } from "../tour/tour-store.ts";
import { Button } from "../ui/Button.tsx";
import { WorkspacesButton } from "../workspace/WorkspacesButton.tsx";
import { SkipLink } from "./SkipLink.tsx";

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
