import type { ReactNode } from "react";
import { RECIPIENT_FIELD } from "../../model/steps/fields.ts";
import { RAW_SEND } from "../../model/steps/routines.ts";
import { scrollIntoFrame } from "../../widgets/controls/scroll-into-frame.ts";
import { RoutineForm, type RoutineFormProps } from "./RoutineForm.tsx";

interface RawSendProps extends Omit<RoutineFormProps, "routine" | "defaults"> {
  /** Where it goes until the user says otherwise. */
  readonly recipient: string | undefined;
}

/** Folded away, since most payments go to a routine or to `receive`, which have their own forms. */
export function RawSend({ recipient = "", ...form }: RawSendProps): ReactNode {
  return (
    <details
      className="raw-send"
      onToggle={({ currentTarget }) => scrollIntoFrame(currentTarget, ".calls")}
    >
      <summary>Send ether or raw data to any address</summary>
      <RoutineForm
        {...form}
        routine={RAW_SEND}
        defaults={new Map([[RECIPIENT_FIELD.id, recipient]])}
      />
    </details>
  );
}
