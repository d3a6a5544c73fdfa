import { Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../controls/Button.tsx";
import { TextField, type TextFieldProps } from "./TextField.tsx";

interface KeptResultFieldProps extends TextFieldProps {
  /** Brings the usual field back. */
  readonly onLeave: () => void;
  readonly onRemove?: () => void;
}

/** Takes the place of a switch, a choice or a record, in which `$d` cannot be typed. */
export function KeptResultField({ onLeave, onRemove, ...field }: KeptResultFieldProps): ReactNode {
  return (
    <TextField {...field} placeholder="$name">
      <IconButton label={`Use no kept result for ${field.label}`} icon={Undo2} onClick={onLeave} />
      {onRemove && <IconButton label={`Remove ${field.label}`} icon={X} onClick={onRemove} />}
    </TextField>
  );
}
