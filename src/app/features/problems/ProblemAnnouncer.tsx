import { useEffect, useState, type ReactNode } from "react";
import { problemCountText, useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";

/** A count that lasts less than this many milliseconds comes of a half-typed word. */
const ANNOUNCE_DELAY = 800;

/** Tells screen readers when the count of problems changes, whichever tab is in view. */
export function ProblemAnnouncer(): ReactNode {
  const count = problemCountText(useDiagnoses());
  const [announced, setAnnounced] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setAnnounced(count), ANNOUNCE_DELAY);
    return () => clearTimeout(timer);
  }, [count]);
  return (
    <p className="visually-hidden" aria-live="polite" aria-atomic>
      {`The files have ${announced || "no errors or warnings"}.`}
    </p>
  );
}
