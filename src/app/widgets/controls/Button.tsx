import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import "./controls.css";

interface ButtonProps extends ComponentProps<"button"> {
  readonly look?: "primary" | "plain" | "quiet";
}

export function Button({ look = "plain", ...rest }: ButtonProps): ReactNode {
  return <button type="button" className="button" data-look={look} {...rest} />;
}

interface IconButtonProps extends ComponentProps<"button"> {
  readonly label: string;
  readonly icon: LucideIcon;
}

export function IconButton({ label, icon: Icon, ...rest }: IconButtonProps): ReactNode {
  return (
    <button type="button" className="icon-button" aria-label={label} title={label} {...rest}>
      <Icon />
    </button>
  );
}
