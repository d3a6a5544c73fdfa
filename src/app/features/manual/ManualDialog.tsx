import type { ReactNode } from "react";
import { closeManual, useManual } from "../../stores/view/manual-store.ts";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";

const Manual = lazyComponent(async () => (await import("./Manual.tsx")).Manual);

export function ManualDialog(): ReactNode {
  const place = useManual();
  if (!place) return null;
  return (
    <Dialog title="Reference" size="book" onClose={closeManual}>
      <Manual place={place} />
    </Dialog>
  );
}
