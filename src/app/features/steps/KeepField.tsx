import type { ReactNode } from "react";
import { KEEP_FIELD } from "../../model/steps/fields.ts";
import { readKeep } from "../../model/steps/read-form.ts";
import { TextField } from "../../widgets/forms/TextField.tsx";

interface KeepFieldProps {
  readonly text: string;
  readonly mistake: string | undefined;
  readonly onChange: (text: string) => void;
}

export function KeepField({ text, mistake, onChange }: KeepFieldProps): ReactNode {
  const read = readKeep(text);
  const name = read.ok ? read.value.keep : undefined;
  const remark =
    name === undefined
      ? "Name the result `d`, say, and later steps can take `$d` as an argument."
      : `Later steps can take \`$${name}\` as an argument.`;
  return (
    <TextField
      label={KEEP_FIELD.label}
      placeholder="a name for the result"
      value={text}
      {...{ mistake, remark, onChange }}
    />
  );
}
