import { ExternalLink, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { pageUrl } from "../../model/links/embedding.ts";
import { currentView } from "../../stores/routing/linked-view.ts";
import { resetEmbedded } from "../../stores/routing/navigation.ts";
import { useRouteError } from "../../stores/routing/open-route.ts";
import { useWorkspace } from "../../stores/workspace/workspace-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { linkTo } from "./current-link.ts";

/** By a link, since a frame and a tab may not see the same storage. */
async function openInFull(): Promise<void> {
  const link = await linkTo(currentView());
  if (link.ok) window.open(pageUrl(link.value.fragment), "_blank", "noopener");
  else useRouteError.setState(link.message, true);
}

export function EmbedActions(): ReactNode {
  const isEdited = useWorkspace((workspace) => workspace.isSaved);
  return (
    <>
      {isEdited && (
        <Button look="quiet" onClick={resetEmbedded}>
          <RotateCcw /> <span className="wide-only">Back to the original</span>
        </Button>
      )}
      <Button look="quiet" onClick={() => void openInFull()}>
        <ExternalLink /> Open in the playground
      </Button>
    </>
  );
}
