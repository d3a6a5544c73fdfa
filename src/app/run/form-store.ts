import { create } from "zustand";

interface FormState {
  readonly sender: string;
  /** The deployment whose routines are shown; the newest if absent. */
  readonly target?: string;
  /** What is typed in each field. Kept here, it outlasts the forms, which each build replaces. */
  readonly drafts: ReadonlyMap<string, string>;
}

export const useForms = create<FormState>(() => ({ sender: "alice", drafts: new Map() }));

export function setDraft(fieldId: string, text: string): void {
  useForms.setState(({ drafts }) => ({ drafts: new Map(drafts).set(fieldId, text) }));
}
