import type { ReactNode } from "react";
import { TIME_UNITS, type TimeUnit } from "../../../chain/values/index.ts";
import { TextField } from "./TextField.tsx";

export interface DurationDraft {
  readonly text: string;
  readonly unit: TimeUnit;
}

interface DurationFieldProps {
  readonly draft: DurationDraft;
  readonly mistake: string | undefined;
  readonly onChange: (draft: DurationDraft) => void;
}

export function DurationField({ draft, mistake, onChange }: DurationFieldProps): ReactNode {
  return (
    <TextField
      label="for"
      value={draft.text}
      mistake={mistake}
      onChange={(text) => onChange({ ...draft, text })}
    >
      <select
        aria-label="Unit of time"
        value={draft.unit}
        onChange={(event) => onChange({ ...draft, unit: event.target.value as TimeUnit })}
      >
        {Object.keys(TIME_UNITS).map((unit) => (
          <option key={unit} value={unit}>
            {draft.text.trim() === "1" ? unit : `${unit}s`}
          </option>
        ))}
      </select>
    </TextField>
  );
}
