import { useState, type ReactNode } from "react";
import type { ChainState } from "../../../chain/index.ts";
import { parseDuration, printTime } from "../../../chain/values/index.ts";
import { grouped } from "../../../text/words.ts";
import { addStep } from "../../stores/view/selection.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { DurationField, type DurationDraft } from "../../widgets/forms/DurationField.tsx";
import { useSubmit } from "../../widgets/forms/use-submit.ts";
import { FullListNotice } from "./FullListNotice.tsx";

interface WaitFormProps extends Pick<ChainState, "block" | "time"> {
  readonly disabled: boolean;
}

export function WaitForm({ block, time, disabled }: WaitFormProps): ReactNode {
  const [draft, setDraft] = useState<DurationDraft>({ text: "1", unit: "hour" });
  const seconds = parseDuration(draft.text, draft.unit);
  const { wasRefused, onSubmit } = useSubmit(() => seconds.ok && addStep({ wait: seconds.value }));
  const mistake = wasRefused && !seconds.ok ? seconds.message : undefined;
  return (
    <form className="routine" data-kind="wait" aria-label="Advance time" onSubmit={onSubmit}>
      <span className="routine-name">Let time pass</span>
      <div className="fields">
        <DurationField draft={draft} mistake={mistake} onChange={setDraft} />
        <p className="clock" title={`Block ${grouped(block)}, timestamp ${time}`}>
          Now {printTime(time)}
        </p>
        {wasRefused && <FullListNotice />}
      </div>
      <Button type="submit" disabled={disabled}>
        Wait
      </Button>
    </form>
  );
}
