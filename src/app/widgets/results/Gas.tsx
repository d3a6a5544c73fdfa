import type { ReactNode } from "react";
import type { Outcome } from "../../../chain/index.ts";
import { grouped } from "../../../text/words.ts";
import "./pipeline.css";

/** Nothing for what is not a transaction. */
export function Gas({ outcome: { gas, isGasPending } }: { readonly outcome: Outcome }): ReactNode {
  if (gas !== undefined) return <span className="gas">{grouped(gas)} gas</span>;
  if (!isGasPending) return null;
  return (
    <span
      className="gas"
      data-pending
      title="The interpreter has run this. The EVM will confirm it, and count the gas."
    >
      gas pending
    </span>
  );
}
