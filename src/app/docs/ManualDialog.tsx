import type { ReactNode } from "react";
import { lazyComponent } from "../ui/lazy-component.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { closeManual, useManual } from "./manual-store.ts";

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
