import { ChevronDown } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useRef, useState, type ReactNode } from "react";
import type { AddressBook } from "../../../chain/values/index.ts";
import { IconButton } from "../controls/Button.tsx";
import { TextField, type TextFieldProps } from "./TextField.tsx";
import "../controls/overlays.css";

/** A click or the down arrow lists the known names. */
export function AddressField({
  book,
  ...field
}: TextFieldProps & { readonly book: AddressBook }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const hasLeft = useRef(false);
  const [isOpen, setIsOpen] = useState(false);
  const returnToInput = (event: Event): void => {
    event.preventDefault();
    if (!hasLeft.current) input.current?.focus();
    hasLeft.current = false;
  };
  return (
    <TextField
      {...field}
      ref={input}
      placeholder="name or 0x…"
      aria-keyshortcuts="ArrowDown"
      onKeyDown={(event) => event.key === "ArrowDown" && setIsOpen(true)}
    >
      <DropdownMenu.Root modal={false} open={isOpen} onOpenChange={setIsOpen}>
        <DropdownMenu.Trigger asChild>
          <IconButton label={`Choose a name for ${field.label}`} icon={ChevronDown} tabIndex={-1} />
        </DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content
            className="menu"
            tabIndex={0}
            align="end"
            sideOffset={4}
            onInteractOutside={() => (hasLeft.current = true)}
            onCloseAutoFocus={returnToInput}
          >
            {book.map(({ name }) => (
              <DropdownMenu.Item key={name} onSelect={() => field.onChange(name)}>
                <code>{name}</code>
              </DropdownMenu.Item>
            ))}
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </TextField>
  );
}
