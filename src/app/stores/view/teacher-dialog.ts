import { create } from "zustand";

export type TeacherDialog = "make" | "grade";

export const useTeacherDialog = create<TeacherDialog | undefined>(() => undefined);

export function showTeacherDialog(dialog: TeacherDialog | undefined): void {
  useTeacherDialog.setState(dialog, true);
}
