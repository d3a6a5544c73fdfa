import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { IconButton } from "./Button.tsx";
import "./overlays.css";

interface DialogProps {
  readonly title: string;
  /** `page` is wide, and scrolls. `book` fills the screen, and its content scrolls. */
  readonly size?: "small" | "page" | "book";
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. The focus then returns to where it was. */
export function Dialog({ title, size = "small", onClose, children }: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  const returnFocus = (): void => {
    if (opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content
          className="dialog"
          data-size={size}
          aria-describedby={undefined}
          onCloseAutoFocus={returnFocus}
        >
          <div className="dialog-head">
            <Radix.Title>{title}</Radix.Title>
            {size !== "small" && <IconButton label="Close" icon={X} onClick={onClose} />}
          </div>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
