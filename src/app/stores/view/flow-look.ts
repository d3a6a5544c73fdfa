import { create } from "zustand";
import { loadPreferences, savePreferences } from "../preferences/preferences.ts";

/** Whether flows are shown as a list, and not as a diagram. */
export const useFlowList = create<boolean>(() => loadPreferences().flowList ?? false);

export function showFlowsAsList(flowList: boolean): void {
  useFlowList.setState(flowList, true);
  savePreferences({ flowList });
}
