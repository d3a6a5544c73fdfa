import type { ReactNode } from "react";
import { describeChange, type AnyReport } from "../../model/steps/describe-change.ts";

interface CorrectionProps {
  readonly preview: AnyReport;
  readonly real: AnyReport;
}

/** Says that the result beside it has replaced a different one from the interpreter. */
export function Correction({ preview, real }: CorrectionProps): ReactNode {
  return (
    <span className="step-change">
      <b>Corrected</b> This is the EVM's result. In the preview, which counts no gas,{" "}
      {describeChange(preview, real) ?? "its details differed."}
    </span>
  );
}
