import { Tabs } from "radix-ui";
import type { ReactNode } from "react";
import type { Routine } from "../../model/steps/routines.ts";
import { openRoutine, useForms } from "./form-store.ts";

/** More forms than this would push the rest out of sight, so only their names are listed. */
const MOST_FORMS = 5;

interface RoutineListProps {
  readonly contract: string;
  readonly routines: readonly Routine[];
  readonly form: (routine: Routine) => ReactNode;
}

export function RoutineList({ contract, routines, form }: RoutineListProps): ReactNode {
  const openedId = useForms(({ opened }) => opened.get(contract));
  const open = routines.find(({ id }) => id === openedId) ?? routines[0];
  if (!open) return <p className="calls-remark">It has no transactions or views.</p>;
  if (routines.length <= MOST_FORMS) return routines.map(form);
  return (
    <Tabs.Root
      className="routine-tabs"
      value={open.id}
      onValueChange={(id) => openRoutine(contract, id)}
    >
      <Tabs.List aria-label="Transactions and views">
        {routines.map(({ id, kind, title }) => (
          <Tabs.Trigger key={id} value={id} data-kind={kind} title={kind}>
            <code>{title}</code>
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content value={open.id} tabIndex={-1}>
        {form(open)}
      </Tabs.Content>
    </Tabs.Root>
  );
}
