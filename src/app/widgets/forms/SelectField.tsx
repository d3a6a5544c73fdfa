import { useId, type ReactNode } from "react";
import { TextWithCode } from "../controls/TextWithCode.tsx";
import "./field.css";

interface SelectFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly mistake?: string;
  /** Stands inside the box, after the choice. */
  readonly button?: ReactNode;
  /** The options. */
  readonly children: ReactNode;
}

export function SelectField(props: SelectFieldProps): ReactNode {
  const { label, value, onChange, mistake, button, children } = props;
  const id = useId();
  return (
    <div className="field">
      <div className="field-box">
        <label htmlFor={id}>{label}</label>
        <select
          id={id}
          value={value}
          aria-invalid={mistake !== undefined}
          aria-describedby={mistake && `${id}-note`}
          onChange={(event) => onChange(event.target.value)}
        >
          {children}
        </select>
        {button}
      </div>
      {mistake !== undefined && (
        <p id={`${id}-note`} className="field-mistake">
          <TextWithCode text={mistake} />
        </p>
      )}
    </div>
  );
}
