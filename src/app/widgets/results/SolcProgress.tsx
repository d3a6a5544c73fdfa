import type { ReactNode } from "react";
import "./pipeline.css";

export function SolcProgress({ percent }: { readonly percent: number }): ReactNode {
  return (
    <>
      <label className="solc-progress">
        {percent < 100 ? "Loading the Solidity compiler" : "Starting the Solidity compiler"}
        <progress max={100} value={percent} />
      </label>
      <p>{percent}% · You can edit and check your program meanwhile.</p>
    </>
  );
}
