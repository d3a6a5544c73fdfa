import type { ReactNode } from "react";
import { downloadMyWork } from "../stores/workspace/download.ts";
import { Button } from "../widgets/controls/Button.tsx";
import { ErrorBoundary } from "../widgets/controls/ErrorBoundary.tsx";

/** If its children crash, the rest of the page stays, and the user's work can be taken away. */
export function CrashBoundary({ children }: { readonly children: ReactNode }): ReactNode {
  return <ErrorBoundary fallback={crashNotice}>{children}</ErrorBoundary>;
}

function crashNotice(message: string, retry: () => void): ReactNode {
  return (
    <div className="placeholder crash" role="alert">
      <h2>This part of the playground has crashed</h2>
      <p>Your files and transactions are unharmed.</p>
      <p>
        <code>{message}</code>
      </p>
      <footer>
        <Button look="primary" onClick={downloadMyWork}>
          Download my work
        </Button>
        <Button onClick={retry}>Try again</Button>
      </footer>
    </div>
  );
}
