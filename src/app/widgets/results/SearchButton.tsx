import { Bug } from "lucide-react";
import type { ReactNode } from "react";
import { openSearch, type SearchAim } from "../../stores/view/search-dialog.ts";
import { Button } from "../controls/Button.tsx";
import "./search-button.css";

/** For a pane's bar. A narrow one has room only for the icon. */
export function SearchButton({ twins }: SearchAim): ReactNode {
  const label = twins ? "Find a difference" : "Find a bug";
  const goal = twins ? "on which the two sides differ" : "that break an invariant";
  return (
    <Button
      look="quiet"
      aria-label={label}
      title={`Search for steps ${goal}`}
      onClick={() => openSearch({ twins })}
    >
      <Bug />
      <span className="search-label">{label}</span>
    </Button>
  );
}
