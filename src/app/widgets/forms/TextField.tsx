import { useId, type ComponentProps, type ReactNode } from "react";
import { TextWithCode } from "../controls/TextWithCode.tsx";
import "../controls/controls.css";
import "./field.css";

export interface TextFieldProps extends Omit<ComponentProps<"input">, "onChange"> {
  readonly label: string;
  readonly mistake: string | undefined;
  readonly onChange: (text: string) => void;
}

/** The label stands inside the box, and so do the children, after the text. */
export function TextField({
  label,
  mistake,
  onChange,
  children,
  ...rest
}: TextFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <div className="field-box">
        <label htmlFor={id}>{label}</label>
        <input
          id={id}
          aria-invalid={mistake !== undefined}
          aria-describedby={mistake && `${id}-mistake`}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          onChange={(event) => onChange(event.target.value)}
          {...rest}
        />
        {children}
      </div>
      {mistake !== undefined && (
        <p id={`${id}-mistake`} className="field-mistake">
          <TextWithCode text={mistake} />
        </p>
      )}
    </div>
  );
}
