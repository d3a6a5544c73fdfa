import type { ReactNode } from "react";
import "./pane.css";

interface PaneProps {
  readonly title: string;
  /** Beside the title. */
  readonly detail?: ReactNode;
  /** At the far end of the title bar. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Pane({ title, detail, actions, children }: PaneProps): ReactNode {
  return (
    <section className="pane" aria-label={title}>
      <header className="pane-bar">
        <h2>{title}</h2>
        <div className="pane-detail">{detail}</div>
        {actions}
      </header>
      <div className="pane-body">{children}</div>
    </section>
  );
}

/** What stands in a pane that has nothing to show. */
export function Placeholder({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className="placeholder">{children}</div>;
}
