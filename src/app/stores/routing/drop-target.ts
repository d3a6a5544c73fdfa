import { useEffect } from "react";
import { create } from "zustand";

export interface DropTarget {
  /** What the page says while files are held over it. */
  readonly words: string;
  readonly take: (files: readonly File[], folders: readonly FileSystemDirectoryEntry[]) => void;
}

/** Where dropped files go, if not into the workspace. */
export const useDropTarget = create<{ readonly target?: DropTarget }>(() => ({}));

/** For as long as the component is shown. */
export function useDrops(target: DropTarget): void {
  useEffect(() => {
    useDropTarget.setState({ target });
    return () => useDropTarget.setState({ target: undefined });
  }, [target]);
}
