import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { Fragment, useRef, type ReactNode } from "react";
import { Button, IconButton } from "./Button.tsx";
import "./overlays.css";

export interface MenuItem {
  readonly label: string;
  /** A second line. */
  readonly detail?: string;
  readonly icon?: LucideIcon;
  readonly disabled?: boolean;
  /** It is where the user is now, so it is marked, and the menu opens on it. */
  readonly isCurrent?: boolean;
  readonly run: () => void;
}

interface MenuProps {
  readonly label: string;
  readonly icon: LucideIcon;
  /** The button shows its label, where there is room. */
  readonly isLabelled?: boolean;
  /** The edge of the button that the menu lines up with. */
  readonly align?: "start" | "end";
  /** A rule stands between groups. */
  readonly groups: readonly (readonly MenuItem[])[];
  /** One for each group, in place of the rules. Such groups stand side by side where there is room. */
  readonly titles?: readonly string[];
}

/** Until the menu is placed it has no height to scroll in. */
function focusOncePlaced(item: HTMLElement | null): void {
  if (item) requestAnimationFrame(() => item.focus());
}

export function Menu({
  label,
  icon: Icon,
  isLabelled,
  align = "start",
  groups,
  titles,
}: MenuProps): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const chosen = useRef<MenuItem>(undefined);
  // An item runs once the menu has given the focus back, so that it can move it elsewhere.
  const runChosen = (event: Event): void => {
    if (!chosen.current) return;
    event.preventDefault();
    trigger.current?.focus();
    chosen.current.run();
    chosen.current = undefined;
  };
  const entry = (item: MenuItem): ReactNode => (
    <DropdownMenu.Item
      key={`${item.label} ${item.detail}`}
      className="menu-item"
      ref={item.isCurrent ? focusOncePlaced : undefined}
      aria-current={item.isCurrent}
      disabled={item.disabled}
      onSelect={() => (chosen.current = item)}
    >
      {item.icon && <item.icon />}
      <span>
        {item.label} {item.detail !== undefined && <small>{item.detail}</small>}
      </span>
    </DropdownMenu.Item>
  );
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        {isLabelled ? (
          <Button ref={trigger} look="quiet">
            <Icon /> <span className="wide-only">{label}</span>
          </Button>
        ) : (
          <IconButton ref={trigger} label={label} icon={Icon} />
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          // A long menu scrolls, and what scrolls must take the focus.
          tabIndex={0}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={runChosen}
        >
          {titles ? (
            <div className="menu-columns">
              {titles.map((title, index) => (
                <DropdownMenu.Group key={title} aria-label={title}>
                  <DropdownMenu.Label className="menu-title" aria-hidden>
                    {title}
                  </DropdownMenu.Label>
                  {groups[index]?.map(entry)}
                </DropdownMenu.Group>
              ))}
            </div>
          ) : (
            groups.map((items, index) => (
              <Fragment key={index}>
                {index > 0 && <DropdownMenu.Separator />}
                {items.map(entry)}
              </Fragment>
            ))
          )}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
