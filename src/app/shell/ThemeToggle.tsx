import { Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { chooseScheme, useScheme } from "../stores/preferences/theme-store.ts";
import { IconButton } from "../widgets/controls/Button.tsx";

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
