import { lazy, type ReactNode } from "react";
import { Dialog } from "../ui/Dialog.tsx";
import { Deferred } from "./Deferred.tsx";

const Explanation = lazy(() => import("./Explanation.tsx"));

interface ExplanationDialogProps {
  readonly code: string;
  readonly onClose: () => void;
}

export function ExplanationDialog({ code, onClose }: ExplanationDialogProps): ReactNode {
  return (
    <Dialog title={code} size="page" onClose={onClose}>
      <Deferred>
        <Explanation code={code} />
      </Deferred>
    </Dialog>
  );
}
