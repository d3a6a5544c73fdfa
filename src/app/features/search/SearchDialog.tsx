import type { ReactNode } from "react";
import { closeSearch, useSearchDialog } from "../../stores/view/search-dialog.ts";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";

const Search = lazyComponent(async () => (await import("./Search.tsx")).Search);

export function SearchDialog(): ReactNode {
  const { aim } = useSearchDialog();
  if (!aim) return null;
  return (
    <Dialog
      title={aim.twins ? "Find a difference" : "Find a bug"}
      size="page"
      onClose={closeSearch}
    >
      <Search aim={aim} />
    </Dialog>
  );
}
