import type { ReactNode } from "react";
import type { Artifact } from "../../../chain/index.ts";
import { MAX_CODE_BYTES } from "../../../chain/values/index.ts";
import { grouped } from "../../../text/words.ts";
import { CopyButton } from "../../widgets/controls/CopyButton.tsx";

export function ContractCard({ name, abi, bytecode, runtimeBytes }: Artifact): ReactNode {
  const json = JSON.stringify(abi, null, 2);
  const isTooLarge = runtimeBytes > MAX_CODE_BYTES;
  return (
    <section className="contract-card" aria-label={name} data-too-large={isTooLarge}>
      <div className="contract-head">
        <h3>{name}</h3>
        <CopyButton label="Copy ABI" text={json} />
        <CopyButton label="Copy bytecode" text={bytecode.plain} />
      </div>
      <div className="size-bar" aria-hidden>
        <div style={{ width: `${Math.min(100, (100 * runtimeBytes) / MAX_CODE_BYTES)}%` }} />
      </div>
      <p>
        <b>{grouped(runtimeBytes)} bytes</b> once deployed, {isTooLarge ? "more than" : "of"} the{" "}
        {grouped(MAX_CODE_BYTES)} that Ethereum accepts
      </p>
      <textarea aria-label={`ABI of ${name}`} value={json} rows={14} readOnly />
    </section>
  );
}
