import type { Clock, EmittedEvent } from "../../session/engine.ts";
import type { Deployment } from "../../session/types.ts";
import type { AbiValue } from "../../values/abi.ts";
import type { NamedAddress } from "../../values/addresses.ts";
import type { Returned } from "../../values/returned.ts";
import type { Snapshot } from "../chains/snapshot.ts";
import { mapScalars, type Action, type Move } from "./moves.ts";
import type { Comparison } from "./trace.ts";

/** Where some moves have led, all of which succeeded. */
export interface Position {
  /** Absent before the first move. `outputs` are its results, and the values of its events. */
  readonly last?: {
    readonly before: Position;
    readonly move: Move;
    readonly outputs: readonly AbiValue[];
  };
  /** How many steps a scenario takes to get here. */
  readonly length: number;
  readonly clock: Clock;
  readonly attachments: readonly Deployment[];
  readonly own: Snapshot;
  /** The chain that shows what should happen. */
  readonly other?: Snapshot;
}

/** What the other chain did, where the two differ. */
export type Difference = { readonly kind: "difference" } & (
  | // `isSuspected` if the move was only given up on.
    { readonly in: "outcome"; readonly shouldFail: boolean; readonly isSuspected?: true }
  | { readonly in: "result"; readonly returned: Returned }
  | {
      readonly in: "events";
      readonly events: readonly EmittedEvent[];
      readonly surplus: readonly string[];
    }
  | { readonly in: "balance"; readonly holder: NamedAddress; readonly wei: bigint }
  | { readonly in: "invariant"; readonly name: string; readonly shouldBreak: boolean }
);

export type Fault =
  | Difference
  // `view` is given for one in Solidity.
  | { readonly kind: "invariant"; readonly name: string; readonly view?: Action }
  | { readonly kind: "assertion" };

/** A move that was tried. */
export interface Played {
  readonly before: Position;
  readonly move: Move;
  /** One that is `impossible` did not run: its target or its ether is not there. */
  readonly status: "succeeded" | "failed" | "gaveUp" | "impossible";
  /** After a view or a failure, the same as `before`. */
  readonly after: Position;
  readonly returned: readonly AbiValue[];
  /** Those of the move, and then those of the invariants. */
  readonly comparisons: readonly Comparison[];
  readonly fault?: Fault;
}

export interface Faulty extends Played {
  readonly fault: Fault;
}

export function isFaulty(played: Played): played is Faulty {
  return played.fault !== undefined;
}

/** From the first move to the one that led here, each with the position before it. */
export function pathTo(position: Position): NonNullable<Position["last"]>[] {
  const path = [];
  for (let { last } = position; last; { last } = last.before) path.push(last);
  return path.toReversed();
}

export function lengthAfter(before: Position, { wait }: Move): number {
  return before.length + (wait > 0 ? 2 : 1);
}

/**
 * A move that was made at `from`, for use at `to`, where deployments may have other addresses.
 * Undefined if it names one that is not there.
 */
export function carriedOver(move: Move, from: Position, to: Position): Move | undefined {
  const [old, now] = [from.own.deployments, to.own.deployments];
  if (old === now) return move;
  let isWhole = true;
  const args = mapScalars(move.args, move.action.kinds, (value, { kind }) => {
    const named = kind === "address" && old.find(({ address }) => address === value);
    if (!named) return value;
    const address = now.find(({ name }) => name === named.name)?.address;
    isWhole &&= address !== undefined;
    return address ?? value;
  });
  return isWhole ? { ...move, args } : undefined;
}
