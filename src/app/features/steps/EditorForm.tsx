import { Dialog } from "radix-ui";
import { useState, type ReactNode } from "react";
import type { Step } from "../../../chain/index.ts";
import { describeExpectation, expectationOf } from "../../model/steps/step-text.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { SwitchField } from "../../widgets/forms/SwitchField.tsx";
import { useSubmit } from "../../widgets/forms/use-submit.ts";

export interface Editing<Kind extends Step> {
  readonly step: Kind;
  readonly onSave: (step: Step) => void;
}

interface EditorFormProps extends Editing<Step> {
  /** What the fields make of the step, unless one of them is wrong. */
  readonly edited: Step | undefined;
  readonly fields: (showsMistakes: boolean) => ReactNode;
}

/** What the editors of all kinds of step share: the expectation, and the buttons. */
export function EditorForm({ step, edited, fields, onSave }: EditorFormProps): ReactNode {
  const expect = expectationOf(step);
  const [keepsExpectation, setKeepsExpectation] = useState(true);
  const { wasRefused, onSubmit } = useSubmit(() => {
    if (edited) onSave(expect && keepsExpectation ? { ...edited, expect } : edited);
    return edited !== undefined;
  });
  return (
    <form onSubmit={onSubmit}>
      <div className="fields">
        {fields(wasRefused)}
        {expect && (
          <SwitchField
            label={`Expect it to ${describeExpectation(expect)}`}
            isOn={keepsExpectation}
            onChange={setKeepsExpectation}
          />
        )}
      </div>
      <footer>
        <Dialog.Close asChild>
          <Button>Cancel</Button>
        </Dialog.Close>
        <Button type="submit" look="primary">
          Save and replay
        </Button>
      </footer>
    </form>
  );
}
