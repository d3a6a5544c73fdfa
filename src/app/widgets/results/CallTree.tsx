import { useState, type ReactNode } from "react";
import type { CallReport, Outcome, StepReport } from "../../../chain/index.ts";
import { counted, grouped } from "../../../text/words.ts";
import { shortCall, shortValue } from "../../../chain/values/shorten.ts";
import { Button } from "../controls/Button.tsx";
import { LineLink, type Linking } from "./LineLink.tsx";
import { StatusIcon } from "./StatusIcon.tsx";
import "./call-tree.css";

declare module "react" {
  interface CSSProperties {
    "--depth"?: number;
  }
}

const PAGE = 200;
/** Deeper calls stand at this depth, with their own as a number. */
const DEEPEST_INDENT = 16;

type Node = Omit<CallReport, "to" | "args">;

/** The step's own call, and under it all that it made. */
export function CallTree({
  outcome,
  ...linking
}: Linking & { readonly outcome: Outcome & Partial<StepReport> }): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  const { from = "alice", title = "the script", ok, message, calls, omittedCalls } = outcome;
  const isPassedOn = calls.some((call) => !call.ok && call.message === message);
  const root: Node = {
    ...outcome,
    from,
    title,
    undone: !ok,
    ...(!ok && !isPassedOn && { failedHere: true }),
  };
  const rows = rowsOf(root, 0);
  return (
    <div className="call-tree">
      <ol aria-label="Calls, in order">
        {rows.slice(0, limit).map(([call, depth], index) => (
          <CallRow key={index} {...{ call, depth }} {...linking} />
        ))}
      </ol>
      {rows.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit + PAGE)}>
          Show more of the other {grouped(rows.length - limit)} calls
        </Button>
      )}
      {omittedCalls !== undefined && <p>{counted(omittedCalls, "later call")} are left out.</p>}
      {calls.length === 0 && <p>It made no other call.</p>}
    </div>
  );
}

function rowsOf(call: Node, depth: number): [Node, number][] {
  return [[call, depth], ...call.calls.flatMap((inner) => rowsOf(inner, depth + 1))];
}

function CallRow({
  call,
  depth,
  ...linking
}: Linking & { readonly call: Node; readonly depth: number }): ReactNode {
  const {
    from,
    title,
    value,
    returnsText,
    gas,
    ok,
    undone,
    failedHere,
    message,
    failedAt,
    isDelegated,
  } = call;
  return (
    <li
      aria-level={depth + 1}
      data-ok={ok}
      data-undone={undone}
      data-origin={failedHere}
      style={{ "--depth": Math.min(depth, DEEPEST_INDENT) }}
    >
      <StatusIcon status={ok ? "succeeded" : "failed"} />
      <span>
        {depth > DEEPEST_INDENT && <small>depth {depth} </small>}
        <small>{from} →</small> <code>{shortCall(title)}</code>
        {value !== undefined && <b> with {value}</b>}
        {returnsText !== undefined && (
          <code className="call-result"> = {shortValue(returnsText)}</code>
        )}
        {isDelegated && <small> by delegatecall</small>}
        {ok && undone && <small> undone</small>}
        {failedHere && (
          <span className="call-failure">
            {message} {failedAt && <LineLink site={failedAt} subject="failure" {...linking} />}
          </span>
        )}
      </span>
      {gas !== undefined && <small className="call-gas">{grouped(gas)} gas</small>}
    </li>
  );
}
