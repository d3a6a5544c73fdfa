// How one move's effects differ on two chains. Messages and gas never count.
import type { EmittedEvent } from "../../session/engine.ts";
import { signatureOf, type AbiEntry, type AbiValue } from "../../values/abi.ts";
import { ACCOUNTS } from "../../values/addresses.ts";
import { asOneValue } from "../../values/returned.ts";
import type { Effect, LoggedEvent } from "../chains/snapshot.ts";
import type { Difference } from "./position.ts";

const kind = "difference";

export function differenceOf(
  own: Effect,
  other: Effect,
  ownEntry: AbiEntry,
  otherEntry: AbiEntry,
): Difference | undefined {
  const shouldFail = other.status !== "succeeded";
  if (shouldFail !== (own.status !== "succeeded")) return { kind, in: "outcome", shouldFail };
  if (shouldFail) return undefined;
  // A step cannot expect that there is no result, and no caller is the worse for one.
  const returned = asOneValue(other.returned, otherEntry);
  if (returned && !isSame(returned.value, asOneValue(own.returned, ownEntry)?.value))
    return { kind, in: "result", returned };
  return differenceInEvents(own, other) ?? differenceInEther(own, other);
}

function differenceInEvents(own: Effect, other: Effect): Difference | undefined {
  if (areSame(own.events, other.events)) return undefined;
  const isShared = ({ address, event: { name, parameters } }: LoggedEvent): boolean => {
    const signature = signatureOf({ type: "event", name, inputs: parameters });
    return [own, other].every(({ after }) => after.eventsDeclaredAt(address).includes(signature));
  };
  const [emitted, wanted] = [own.events.filter(isShared), other.events.filter(isShared)];
  if (areSame(emitted, wanted)) return undefined;
  const count = (events: readonly LoggedEvent[], name: string): number =>
    events.filter(({ event }) => event.name === name).length;
  const surplus = [...new Set(emitted.map(({ event }) => event.name))].filter(
    (name) => count(emitted, name) > count(wanted, name),
  );
  // To expect no other event of a name, a step must list all that have it.
  const events = other.events
    .filter((logged) => wanted.includes(logged) || surplus.includes(logged.event.name))
    .map(({ event }): EmittedEvent => event);
  return { kind, in: "events", events, surplus };
}

function differenceInEther(
  { after: own }: Effect,
  { after: other }: Effect,
): Difference | undefined {
  for (const holders of [ACCOUNTS, own.deployments])
    for (const holder of holders) {
      const wei = other.balanceOf(holder.address);
      if (wei !== own.balanceOf(holder.address)) return { kind, in: "balance", holder, wei };
    }
  return undefined;
}

function areSame(own: readonly LoggedEvent[], other: readonly LoggedEvent[]): boolean {
  return (
    own.length === other.length &&
    own.every(({ event: { name, values } }, index) => {
      const twin = other[index]?.event;
      return name === twin?.name && isSame(values, twin.values);
    })
  );
}

/** The EVM's addresses come with a checksum. */
function isSame(a: AbiValue, b: AbiValue | undefined): boolean {
  if (a === b) return true;
  if (typeof a === "object")
    return (
      typeof b === "object" &&
      a.length === b.length &&
      a.every((part, index) => isSame(part, b[index]))
    );
  return (
    typeof a === "string" &&
    typeof b === "string" &&
    a.startsWith("0x") &&
    a.toLowerCase() === b.toLowerCase()
  );
}
