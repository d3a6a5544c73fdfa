import { Switch } from "radix-ui";
import type { ReactNode } from "react";
import "./field.css";

interface SwitchFieldProps {
  readonly label: string;
  readonly isOn: boolean;
  readonly onChange: (isOn: boolean) => void;
}

export function SwitchField({ label, isOn, onChange }: SwitchFieldProps): ReactNode {
  return (
    <label className="field switch-field">
      <span>{label}</span>
      <Switch.Root aria-label={label} checked={isOn} onCheckedChange={onChange}>
        <Switch.Thumb />
      </Switch.Root>
      <code aria-hidden>{String(isOn)}</code>
    </label>
  );
}
