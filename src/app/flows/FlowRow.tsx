import { X } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { EndKind, FlowEnd, FlowReport } from "../../psamathe/report/flow-report.ts";
import "./flow-row.css";

declare module "react" {
  interface CSSProperties {
    "--asset"?: string;
  }
}

interface FlowRowProps {
  readonly flow: FlowReport;
  readonly colour: string;
  readonly onShowSource: () => void;
}

/** One flow: a box at each end, and between them an arrow that carries what moved. */
export function FlowRow({ flow, colour, onShowSource }: FlowRowProps): ReactNode {
  const fate = flow.failed ? "failed" : flow.undone ? "undone" : "done";
  return (
    <li className="flow" data-fate={fate} style={{ "--asset": colour }}>
      <End name={flow.from} end={flow.source} side="From" />
      <div className="flow-arrow">
        <code className="flow-what">{flow.what}</code>
        <span className="flow-shaft">{flow.failed && <X />}</span>
        <span className="flow-note">
          {flow.via.length > 0 && <code>via {flow.via.join(", ")} · </code>}
          {fate !== "done" && `${fate} · `}
          <button type="button" title={`Show this flow in ${flow.file}`} onClick={onShowSource}>
            line {flow.line}
          </button>
        </span>
      </div>
      <End name={flow.to} end={flow.destination} side="To" />
      {flow.message !== undefined && <p className="flow-message">{flow.message}</p>}
    </li>
  );
}

/** What to say of an end that holds nothing of its own. */
const CAPTIONS: Partial<Record<EndKind, string>> = {
  new: "created",
  consume: "destroyed",
  payment: "sent with the call",
};

interface EndProps {
  readonly name: string;
  readonly end: FlowEnd;
  readonly side: "From" | "To";
}

function End({ name, end, side }: EndProps): ReactNode {
  return (
    <div className="flow-end" data-kind={end.kind} role="group" aria-label={`${side} ${name}`}>
      <code className="flow-place">
        {name.split(/(?=[[.])/).map((part, index) => (
          <Fragment key={index}>
            <wbr />
            {part}
          </Fragment>
        ))}
      </code>
      {end.before === undefined ? (
        <span className="flow-caption">{CAPTIONS[end.kind]}</span>
      ) : (
        <span className="flow-contents">
          {end.after !== undefined && <span className="flow-before">{end.before} →</span>}{" "}
          <strong>{end.after ?? end.before}</strong>
        </span>
      )}
    </div>
  );
}
