import type { ReactNode } from "react";
import { showTeacherDialog, useTeacherDialog } from "../../stores/view/teacher-dialog.ts";
import { Dialog } from "../../widgets/controls/Dialog.tsx";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";

const MakeExercise = lazyComponent(async () => (await import("./MakeExercise.tsx")).MakeExercise);
const GradeAnswers = lazyComponent(async () => (await import("./GradeAnswers.tsx")).GradeAnswers);

export function TeacherDialogs(): ReactNode {
  const dialog = useTeacherDialog();
  if (!dialog) return null;
  return (
    <Dialog
      key={dialog}
      title={dialog === "make" ? "Make an exercise" : "Grade answers"}
      size="book"
      onClose={() => showTeacherDialog(undefined)}
    >
      {dialog === "make" ? <MakeExercise /> : <GradeAnswers />}
    </Dialog>
  );
}
