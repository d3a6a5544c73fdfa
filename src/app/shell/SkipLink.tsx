import type { ReactNode } from "react";
import { Button } from "../widgets/controls/Button.tsx";

export const RESULTS_ID = "results-pane";

/**
 * Lets the keyboard skip the editor, where Tab indents. It is a button, so that the URL stays as it
 * is.
 */
export function SkipLink(): ReactNode {
  return (
    <div className="skip-link">
      <Button look="primary" onClick={() => document.getElementById(RESULTS_ID)?.focus()}>
        Skip to the results
      </Button>
    </div>
  );
}
