import type { ReactNode } from "react";
import type { Step } from "../../../chain/index.ts";
import { grouped } from "../../../text/words.ts";
import { selectStep } from "../../stores/view/selection.ts";

/** Thousands of rows would make every change slow, so the selected step's page is all that is drawn. */
export const PAGE_LENGTH = 200;

interface PagerProps {
  readonly steps: readonly Step[];
  /** The index of the first step shown. */
  readonly start: number;
}

export function Pager({ steps, start }: PagerProps): ReactNode {
  if (steps.length <= PAGE_LENGTH) return null;
  const starts = Array.from(
    { length: Math.ceil(steps.length / PAGE_LENGTH) },
    (_, page) => page * PAGE_LENGTH,
  );
  const goToPage = (index: number): void => {
    const step = steps[index];
    if (step) selectStep(step);
  };
  return (
    <select
      className="input pager"
      aria-label="Steps shown"
      value={start}
      onChange={(event) => goToPage(Number(event.target.value))}
    >
      {starts.map((first) => (
        <option key={first} value={first}>
          {grouped(first + 1)}–{grouped(Math.min(first + PAGE_LENGTH, steps.length))}
        </option>
      ))}
    </select>
  );
}
