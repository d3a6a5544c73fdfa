import type { ReactNode } from "react";
import { TextWithCode } from "../controls/TextWithCode.tsx";

interface FieldNoteProps {
  readonly id: string;
  readonly mistake: string | undefined;
  /** Shown while there is no mistake. */
  readonly remark?: string;
}

/** The line under a field. */
export function FieldNote({ id, mistake, remark }: FieldNoteProps): ReactNode {
  const note = mistake ?? remark;
  return (
    note !== undefined && (
      <p id={id} className={mistake === undefined ? "field-remark" : "field-mistake"}>
        <TextWithCode text={note} />
      </p>
    )
  );
}
