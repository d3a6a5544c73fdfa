import { useState, type ReactNode, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { MAX_STEPS } from "../../chain/scenario/index.ts";
import type { AddressBook } from "../../chain/values/index.ts";
import { grouped } from "../../text/words.ts";
import { addStep } from "../scenario/selection.ts";
import { Button } from "../ui/Button.tsx";
import { useWorkspace } from "../workspace/workspace-store.ts";
import { FieldInput } from "./FieldInput.tsx";
import { argumentFieldsOf, etherFieldOf, readForm } from "./fields.ts";
import { useForms } from "./form-store.ts";
import type { Routine } from "./routines.ts";

const VERBS: Record<Routine["kind"], string> = {
  deploy: "Deploy",
  transaction: "Send",
  view: "Read",
};

interface RoutineFormProps {
  readonly routine: Routine;
  readonly book: AddressBook;
  readonly disabled: boolean;
}

export function RoutineForm({ routine, book, disabled }: RoutineFormProps): ReactNode {
  const { sender, drafts } = useForms();
  const isListFull = useWorkspace(({ steps }) => steps.length >= MAX_STEPS);
  // Half-typed values are not mistakes, so none is shown until a send has been refused.
  const [wasRefused, setWasRefused] = useState(false);
  const reading = readForm(routine, sender, drafts, book);
  const mistakes = wasRefused && !reading.ok ? reading.mistakes : undefined;
  const etherField = etherFieldOf(routine);

  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    flushSync(() => setWasRefused(!reading.ok || isListFull));
    if (!reading.ok) {
      event.currentTarget.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
    } else if (!isListFull) {
      addStep({ ...reading.step });
      if (routine.kind === "deploy") useForms.setState({ target: undefined });
    }
  };

  return (
    <form className="routine" aria-label={routine.name} onSubmit={submit}>
      <code className="routine-name">{routine.name}</code>
      <div className="routine-fields">
        {argumentFieldsOf(routine).map((field) => (
          <FieldInput key={field.id} {...{ field, book, mistakes }} />
        ))}
        {etherField && <FieldInput field={etherField} example="0 ether" {...{ book, mistakes }} />}
        {wasRefused && isListFull && (
          <p className="field-mistake" role="alert">
            The list holds at most {grouped(MAX_STEPS)} steps. Remove some first.
          </p>
        )}
      </div>
      <Button
        type="submit"
        look={routine.kind === "transaction" ? "primary" : "plain"}
        disabled={disabled}
      >
        {VERBS[routine.kind]}
      </Button>
    </form>
  );
}
