import { create } from "zustand";

export interface ManualPlace {
  /** A file of `docs/`, without its extension. */
  readonly page?: string;
  readonly section?: string;
}

/** Where the manual is open, if it is. */
export const useManual = create<ManualPlace | undefined>(() => undefined);

export function showManual({ page, section }: ManualPlace): void {
  useManual.setState({ page, section }, true);
}

export function closeManual(): void {
  useManual.setState(undefined, true);
}
