import { useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";

interface Submission {
  /** Half-typed values are not mistakes, so none is shown until the form has been refused. */
  readonly wasRefused: boolean;
  readonly onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
}

/** `accept` says whether it took the form. If not, the first wrong field gets the focus. */
export function useSubmit(accept: () => boolean): Submission {
  const [wasRefused, setWasRefused] = useState(false);
  const onSubmit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    if (accept()) {
      setWasRefused(false);
      return;
    }
    flushSync(() => setWasRefused(true));
    const form = event.currentTarget;
    // The gas limit stands above the forms.
    const wrong = [form, form.closest("section")].map((scope) =>
      scope?.querySelector<HTMLElement>("[aria-invalid=true]"),
    );
    wrong.find(Boolean)?.focus();
  };
  return { wasRefused, onSubmit };
}
