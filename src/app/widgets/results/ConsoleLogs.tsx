import type { ReactNode } from "react";
import "./console-logs.css";

export function ConsoleLogs({ logs }: { readonly logs: readonly string[] }): ReactNode {
  return (
    logs.length > 0 && (
      <div className="console-logs" role="group" aria-label="console.log" tabIndex={0}>
        <small>console.log</small>
        <code>{logs.join("\n")}</code>
      </div>
    )
  );
}
