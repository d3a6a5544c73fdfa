import type { ReactNode } from "react";
import type { Outcome, StepReport } from "../../../chain/index.ts";
import { printTime } from "../../../chain/values/index.ts";
import type { CaughtFailure } from "../../../psamathe/report/flow-report.ts";
import { shortText } from "../../model/diagram/amounts.ts";
import { shortValue } from "../../../chain/values/shorten.ts";
import { looksLikeTime, namesTime } from "../../model/steps/times.ts";
import { LineLink, type Linking } from "./LineLink.tsx";

type Reasons = Pick<Outcome, "cause" | "values" | "raisedAt">;

/** A step's failure: its sentence, its line, and all that is known of why. */
export function Failure({
  outcome,
  ...linking
}: Linking & { readonly outcome: Outcome }): ReactNode {
  const { ok, message, failedAt } = outcome;
  if (ok) return null;
  return (
    <div className="failure">
      <span>{message}</span>{" "}
      {failedAt && <LineLink site={failedAt} subject="failure" {...linking} />}
      <FailureReasons {...outcome} />
    </div>
  );
}

/** Many deployments of one contract may break the same one. */
const MOST_BROKEN = 2;

export function BrokenInvariants({
  broken = [],
  ...linking
}: Linking & { readonly broken: StepReport["brokenDetails"] }): ReactNode {
  return (
    broken.length > 0 && (
      <ul className="caught" aria-label="Broken invariants">
        {broken.slice(0, MOST_BROKEN).map(({ name, message, at }) => (
          <li key={name} className="failure">
            <span>{message}</span> {at && <LineLink site={at} subject="invariant" {...linking} />}
          </li>
        ))}
        {broken.length > MOST_BROKEN && <li>and {broken.length - MOST_BROKEN} more</li>}
      </ul>
    )
  );
}

/** Of a loop's many, the first few tell what they are like. */
const MOST_CAUGHT = 3;

export function CaughtFailures({
  caught,
  ...linking
}: Linking & Pick<Outcome, "caught">): ReactNode {
  const row = (failure: CaughtFailure, index: number): ReactNode => (
    <li key={index} className="failure" data-caught>
      <small>
        The <code>try</code> on <LineLink site={failure.by} subject="try" {...linking} /> caught:
      </small>{" "}
      <span>{failure.message}</span> <LineLink site={failure} subject="failure" {...linking} />
      <FailureReasons {...failure} />
    </li>
  );
  return (
    caught.length > 0 && (
      <ul className="caught" aria-label="Caught failures">
        {caught.slice(0, MOST_CAUGHT).map(row)}
        {caught.length > MOST_CAUGHT && <li>and {caught.length - MOST_CAUGHT} more</li>}
      </ul>
    )
  );
}

export function FailureReasons({ cause, values = {}, raisedAt }: Reasons): ReactNode {
  const parts = Object.entries(values);
  // What is compared with a time is one.
  const isAboutTime = parts.some(([part, value]) => namesTime(part) && looksLikeTime(value));
  return (
    <>
      {cause !== undefined && <p>{cause}</p>}
      {parts.length > 0 && (
        <ul className="part-values" aria-label="The values in the condition">
          {parts.map(([part, value]) => (
            <li key={part} title={value}>
              <code>{shortValue(part)}</code> was{" "}
              <strong>
                {isAboutTime && looksLikeTime(value)
                  ? printTime(Number(value))
                  : shortText(value, 60)}
              </strong>
            </li>
          ))}
        </ul>
      )}
      {raisedAt && (
        <p title={raisedAt.file}>
          In <LineLink site={raisedAt} files={[]} subject="failure" />: <code>{raisedAt.text}</code>
        </p>
      )}
    </>
  );
}
