import { Suspense, type ReactNode } from "react";
import { ErrorBoundary } from "../ui/ErrorBoundary.tsx";

const FAILED = (
  <p role="alert">This text could not be loaded. Check your connection, then reload.</p>
);

/** Holds a `lazy` part of the manual while it is fetched, and if it cannot be. */
export function Deferred({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <ErrorBoundary fallback={() => FAILED}>
      <Suspense fallback={<p>Loading…</p>}>{children}</Suspense>
    </ErrorBoundary>
  );
}
