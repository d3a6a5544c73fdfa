import { useMemo, type ReactNode } from "react";
import type { Outcome } from "../../chain/index.ts";
import { grouped } from "../../text/words.ts";
import type { Run } from "../pipeline/pipeline-store.ts";
import { useSelection } from "../scenario/selection.ts";
import { goToSource } from "../shell/view-store.ts";
import { Pane, Placeholder } from "../ui/Pane.tsx";
import { Prose } from "../ui/Prose.tsx";
import { assetColours } from "./asset-colours.ts";
import { FlowRow } from "./FlowRow.tsx";
import "./flows.css";

/** A loop can make thousands, and drawing them all would freeze the page. */
const SHOWN_FLOWS = 500;

export function FlowsPane({ run }: { readonly run: Run }): ReactNode {
  const { step, report, outcome } = useSelection();
  const colourOf = useMemo(() => {
    const { script, steps } = run.report;
    return assetColours([script, ...steps].flatMap((each) => each?.flows ?? []));
  }, [run]);

  if (!outcome) {
    return (
      <Pane title="Flows">
        <Placeholder>{step ? "Running…" : "Send a transaction to see what it moves."}</Placeholder>
      </Pane>
    );
  }
  const { flows, gas } = outcome;
  return (
    // The key draws the arrows anew, from the top, for another step but not for a replay.
    <Pane
      key={step && run.steps.indexOf(step)}
      title="Flows"
      detail={<code>{report?.title ?? "the script"}</code>}
      actions={gas !== undefined && <span className="flows-gas">{grouped(gas)} gas</span>}
    >
      <div className="flows">
        {!report?.misfit && <Failure outcome={outcome} />}
        {flows.length > 0 && (
          <ol>
            {flows.slice(0, SHOWN_FLOWS).map((flow, index) => (
              <FlowRow
                key={index}
                flow={flow}
                colour={colourOf(flow)}
                onShowSource={() => goToSource(flow.file, flow.span)}
              />
            ))}
          </ol>
        )}
        {flows.length > SHOWN_FLOWS && (
          <p className="flows-remark">And {grouped(flows.length - SHOWN_FLOWS)} more flows.</p>
        )}
        {report?.returnsText !== undefined && (
          <p className="flows-result">
            Returned <code>{report.returnsText}</code>
          </p>
        )}
        {report?.misfit ? (
          <p className="flows-remark">
            <Prose text={`This step did not run. ${report.message ?? ""}`} />
          </p>
        ) : (
          <Aftermath outcome={outcome} />
        )}
      </div>
    </Pane>
  );
}

/** Above the flows, so that it is seen however many were undone. A lone failed flow says it all. */
function Failure({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { ok, message, flows } = outcome;
  if (ok || (flows.length === 1 && flows[0]?.message === message)) return null;
  return (
    <>
      <p className="flow-message">{message}</p>
      {flows.some(({ failed }) => !failed) && (
        <p className="flows-remark">A transaction that fails is undone as a whole.</p>
      )}
    </>
  );
}

function Aftermath({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const { flows, events, note } = outcome;
  return (
    <>
      {flows.length === 0 && <p className="flows-remark">Nothing flowed.</p>}
      {note !== undefined && <p className="flows-remark">{note}</p>}
      {events.length > 0 && (
        <ul className="events" aria-label="Events">
          {events.map((event, index) => (
            <li key={index}>
              event <code>{event}</code>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
