import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { pageAddress } from "../address/embedding.ts";
import { useAddressTrouble } from "../address/navigation.ts";
import { printRoute } from "../address/route.ts";
import { useTour } from "../tour/tour-store.ts";
import { Button } from "../ui/Button.tsx";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { currentFragment } from "./current-link.ts";

/** By a link, since a frame and a tab may not see the same storage. */
async function openInFull(): Promise<void> {
  const { lesson } = useTour.getState();
  const fragment = await currentFragment();
  if (!fragment.ok) return useAddressTrouble.setState(fragment.message, true);
  const isUntouchedLesson = lesson && !useWorkspace.getState().isShelved;
  const target = isUntouchedLesson
    ? printRoute({ kind: "lesson", name: lesson.name })
    : fragment.value;
  window.open(pageAddress(target), "_blank", "noopener");
}

export function OpenInFull(): ReactNode {
  return (
    <Button look="quiet" onClick={() => void openInFull()}>
      <ExternalLink /> Open in the playground
    </Button>
  );
}
