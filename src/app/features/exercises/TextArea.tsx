import { useId, type ReactNode } from "react";

interface TextAreaProps {
  readonly label: string;
  readonly value: string;
  readonly rows: number;
  readonly placeholder?: string;
  readonly isCode?: boolean;
  readonly onChange: (text: string) => void;
  /** Stands beside the label. */
  readonly children?: ReactNode;
}

export function TextArea({
  label,
  isCode = false,
  onChange,
  children,
  ...rest
}: TextAreaProps): ReactNode {
  const id = useId();
  return (
    <div className="teacher-part">
      <div className="teacher-head">
        <label htmlFor={id}>{label}</label>
        {children}
      </div>
      <textarea
        id={id}
        className="input"
        data-code={isCode}
        {...(isCode && { spellCheck: false, autoCapitalize: "off", wrap: "off" })}
        onChange={({ target }) => onChange(target.value)}
        {...rest}
      />
    </div>
  );
}
