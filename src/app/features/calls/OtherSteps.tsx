import { useState, type ReactNode } from "react";
import { lazyComponent } from "../../widgets/controls/lazy-component.tsx";
import type { OtherFormsProps } from "./OtherForms.tsx";

const OtherForms = lazyComponent(async () => (await import("./OtherForms.tsx")).OtherForms, null);

/** Folded away, since most steps go to a routine or to `receive`, which have their own forms. */
export function OtherSteps(props: OtherFormsProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <details
      className="other-steps"
      onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}
    >
      <summary>Send ether or raw data, read a balance, attach an ABI</summary>
      {isOpen && <OtherForms {...props} />}
    </details>
  );
}
