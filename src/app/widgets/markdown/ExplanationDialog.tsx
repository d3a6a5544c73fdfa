import type { ReactNode } from "react";
import { Dialog } from "../controls/Dialog.tsx";
import { lazyComponent } from "../controls/lazy-component.tsx";

const Explanation = lazyComponent(async () => (await import("./Explanation.tsx")).Explanation);

interface ExplanationDialogProps {
  readonly code: string;
  readonly onClose: () => void;
}

export function ExplanationDialog({ code, onClose }: ExplanationDialogProps): ReactNode {
  return (
    <Dialog title={code} size="page" onClose={onClose}>
      <Explanation code={code} />
    </Dialog>
  );
}
