import type { ReactNode } from "react";
import "./pipeline.css";

interface SolcProgressProps {
  readonly percent: number;
  /** For a title bar, where nothing but gas waits for it. */
  readonly isSmall?: boolean;
}

export function SolcProgress({ percent, isSmall = false }: SolcProgressProps): ReactNode {
  return (
    <>
      <label className="solc-progress" data-small={isSmall}>
        <span>{percent < 100 ? "Loading" : "Starting"} the Solidity compiler</span>
        <progress max={100} value={percent} />
      </label>
      {!isSmall && <p>{percent}% · You can edit and check your program meanwhile.</p>}
    </>
  );
}
