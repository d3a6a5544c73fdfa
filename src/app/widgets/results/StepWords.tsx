import type { ReactNode } from "react";
import type { Step } from "../../../chain/index.ts";
import { stepInWords } from "../../../chain/scenario/step-words.ts";
import { describeExpectation, expectationOf } from "../../model/steps/step-text.ts";
import "./step-words.css";

/** A step that is not in the list, with what it expects. */
export function StepWords({ step }: { readonly step: Step }): ReactNode {
  const expect = expectationOf(step);
  return (
    <span className="step-words">
      {step.name && `${step.name} · `}
      <code>{stepInWords(step)}</code>
      {expect && <strong> should {describeExpectation(expect)}</strong>}
    </span>
  );
}

export function StepsInWords({ steps }: { readonly steps: readonly Step[] }): ReactNode {
  return (
    <ol className="steps-in-words" aria-label="Steps that show it">
      {steps.map((step, index) => (
        <li key={index}>
          <StepWords step={step} />
        </li>
      ))}
    </ol>
  );
}
