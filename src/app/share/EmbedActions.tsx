import { ExternalLink, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { pageAddress } from "../address/embedding.ts";
import { resetEmbedded } from "../address/navigation.ts";
import { useAddressTrouble } from "../address/openers.ts";
import { Button } from "../ui/Button.tsx";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { currentFragment } from "./current-link.ts";

/** By a link, since a frame and a tab may not see the same storage. */
async function openInFull(): Promise<void> {
  const fragment = await currentFragment();
  if (fragment.ok) window.open(pageAddress(fragment.value), "_blank", "noopener");
  else useAddressTrouble.setState(fragment.message, true);
}

export function EmbedActions(): ReactNode {
  const isEdited = useWorkspace((workspace) => workspace.isShelved);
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
