import type { ReactNode } from "react";
import type { Outcome } from "../../../chain/index.ts";

/** Says that the result beside it has replaced a different one from the interpreter. */
export function Correction({ preview }: { readonly preview: Outcome }): ReactNode {
  return (
    <span className="step-change">
      <b>Corrected</b> This is the EVM's result. The preview, which counts no gas, differed:{" "}
      {preview.ok ? "it succeeded there." : `it failed there with: ${preview.message}`}
    </span>
  );
}
