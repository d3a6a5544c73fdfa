import type { ReactNode } from "react";
import { isScilla } from "../../../text/source-file.ts";
import type { Freshness } from "../../stores/pipeline/freshness.ts";
import { useDiagnoses } from "../../stores/pipeline/use-diagnoses.ts";
import { goToSource } from "../../stores/view/view-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Placeholder } from "../../widgets/controls/Pane.tsx";

interface WaitingProps {
  /** What is missing, to begin a sentence with. */
  readonly subject: string;
  /** What is said while nothing stands in its way. */
  readonly work: string;
  readonly freshness: Freshness;
}

export function Waiting({ subject, work, freshness }: WaitingProps): ReactNode {
  const [error] = useDiagnoses()
    .filter((file) => !isScilla(file))
    .flatMap(({ name, diagnostics }) =>
      diagnostics
        .filter(({ severity }) => severity === "error")
        .map(({ span }) => ({ name, span })),
    );
  if (freshness === "fault") {
    return <Placeholder>{subject} could not be made. Editing still works.</Placeholder>;
  }
  if (!error) return <Placeholder>{work}</Placeholder>;
  return (
    <Placeholder>
      <p>
        {subject} will appear here once {error.name} has no errors.
      </p>
      <Button onClick={() => goToSource(error.name, error.span)}>Go to the first error</Button>
    </Placeholder>
  );
}
