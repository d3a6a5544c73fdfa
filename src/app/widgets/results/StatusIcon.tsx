import { Check, Ellipsis, TriangleAlert, Unlink, X, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { StepStatus } from "../../model/steps/step-text.ts";

const ICONS: Record<StepStatus, { readonly icon: LucideIcon; readonly label: string }> = {
  waiting: { icon: Ellipsis, label: "Waiting" },
  succeeded: { icon: Check, label: "Succeeded" },
  broken: { icon: TriangleAlert, label: "Succeeded, with a broken invariant" },
  failed: { icon: X, label: "Failed" },
  misfit: { icon: Unlink, label: "Not run" },
};

export function StatusIcon({ status }: { readonly status: StepStatus }): ReactNode {
  const { icon: Icon, label } = ICONS[status];
  return <Icon role="img" aria-label={label} />;
}
