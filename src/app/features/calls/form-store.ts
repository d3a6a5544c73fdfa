import { create } from "zustand";
import { withDraft, type Drafts } from "../../model/steps/fields.ts";
import { onOpening } from "../../stores/workspace/workspace-store.ts";

interface FormState {
  readonly sender: string;
  /** As typed. It applies to all that is sent. */
  readonly gasLimit: string;
  /** The deployment whose routines are shown; that of the last `deploy` step if absent. */
  readonly target?: string;
  /** By contract, the routine whose form is open, where there are too many to show all. */
  readonly opened: ReadonlyMap<string, string>;
  /** By routine. Kept here, so that what is typed survives when a build replaces the forms. */
  readonly drafts: ReadonlyMap<string, Drafts>;
}

export const useForms = create<FormState>(() => ({
  sender: "alice",
  gasLimit: "",
  opened: new Map(),
  drafts: new Map(),
}));

onOpening(() => useForms.setState(useForms.getInitialState(), true));

export function setDraft(routineId: string, fieldId: string, text: string | undefined): void {
  useForms.setState(({ drafts }) => ({
    drafts: new Map(drafts).set(routineId, withDraft(drafts.get(routineId), fieldId, text)),
  }));
}

export function openRoutine(contract: string, routineId: string): void {
  useForms.setState(({ opened }) => ({ opened: new Map(opened).set(contract, routineId) }));
}
