import { useId, type ComponentProps, type ReactNode } from "react";
import { FieldNote } from "./FieldNote.tsx";
import "../controls/controls.css";
import "./field.css";

export interface TextFieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  readonly label: string;
  readonly mistake: string | undefined;
  /** Stands under the field while there is no mistake. */
  readonly remark?: string;
  readonly onChange: (text: string) => void;
}

/** The label stands inside the box, and so do the children, after the text. */
export function TextField({
  label,
  mistake,
  remark,
  onChange,
  children,
  ...rest
}: TextFieldProps): ReactNode {
  const id = useId();
  const note = mistake ?? remark;
  return (
    <div className="field">
      <div className="field-box">
        <label htmlFor={id}>{label}</label>
        <input
          id={id}
          aria-invalid={mistake !== undefined}
          aria-describedby={note && `${id}-note`}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => onChange(event.target.value)}
          {...rest}
        />
        {children}
      </div>
      <FieldNote id={`${id}-note`} mistake={mistake} remark={remark} />
    </div>
  );
}
