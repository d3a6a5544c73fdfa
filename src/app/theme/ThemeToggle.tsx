import { Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/Button.tsx";
import { chooseScheme, useScheme } from "./theme-store.ts";

export function ThemeToggle(): ReactNode {
  const other = useScheme() === "dark" ? "light" : "dark";
  return (
    <IconButton
      label={`Switch to the ${other} theme`}
      icon={other === "dark" ? Moon : Sun}
      onClick={() => chooseScheme(other)}
    />
  );
}
