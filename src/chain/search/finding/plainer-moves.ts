// Other forms of a move, for the shrinker to try.
import type { AbiValue } from "../../values/abi.ts";
import { ACCOUNTS, ALICE } from "../../values/addresses.ts";
import { inputsOf, type Input } from "../play/inputs.ts";
import type { Move, Scalar } from "../play/moves.ts";

const LARGEST_ID = 100n;
const MOST_IDS = 8;

/** The same object if nothing changes. */
export function withInputs(move: Move, change: (input: Input) => Scalar): Move {
  return inputsOf(move).reduce(
    (changed, input, index) => inputsOf(changed)[index]?.changed(change(input)) ?? changed,
    move,
  );
}

/** `b` with all of the numbers of `a` added to its own, and with each alone. */
export function sumsOf(a: Move, b: Move): Move[] {
  const added = inputsOf(a).map(({ value, role }) =>
    typeof value === "bigint" && role !== "wait" ? value : 0n,
  );
  const sum = (isWanted: (index: number) => boolean): Move => {
    let index = -1;
    return withInputs(b, ({ value }) =>
      isWanted(++index) && typeof value === "bigint" ? value + (added[index] ?? 0n) : value,
    );
  };
  return [sum(() => true), ...added.map((_, one) => sum((index) => index === one))].filter(
    (move) => move !== b,
  );
}

/** The arguments, with one element less in all lists of a length, or in one of them. */
export function withShorterList({ args, action }: Move): AbiValue[][] {
  const lengths = args.map((arg, index) => {
    const kind = action.kinds[index];
    return typeof arg === "object" && kind?.kind === "list" && kind.length === undefined
      ? arg.length
      : 0;
  });
  const without = (element: number, isWanted: (index: number) => boolean): AbiValue[] =>
    args.map((arg, index) =>
      typeof arg === "object" && isWanted(index) ? arg.toSpliced(element, 1) : arg,
    );
  return lengths.flatMap((length, list) =>
    Array.from({ length }, (_, element) => [
      without(element, (index) => lengths[index] === length),
      without(element, (index) => index === list),
    ]).flat(),
  );
}

function idIn({ role, value }: Input): bigint | undefined {
  const isSmall = typeof value === "bigint" && value > 0n && value <= LARGEST_ID;
  return role === "argument" && isSmall ? value : undefined;
}

/** The arguments that could be the number of something. */
export function smallNumbersIn(moves: readonly Move[]): bigint[] {
  const ids = moves.flatMap(inputsOf).flatMap((input) => idIn(input) ?? []);
  return [...new Set(ids)].slice(0, MOST_IDS);
}

/** With one less for each such argument from `first` on. */
export function withIdsLowered(move: Move, first: bigint): Move {
  return withInputs(move, (input) => {
    const id = idIn(input);
    return id !== undefined && id >= first ? id - 1n : input.value;
  });
}

/** Two addresses that need not be the same stay apart, or a reader would take that for the cause. */
export function plainerAddress(
  { role, value }: Input,
  move: Move,
  all: readonly Move[],
): string | undefined {
  const isArgumentOf = (moves: readonly Move[], address: Scalar): boolean =>
    moves.flatMap(inputsOf).some((input) => input.role === "argument" && input.value === address);
  if (role === "sender")
    return isArgumentOf(all, value) || isArgumentOf([move], ALICE.address)
      ? undefined
      : ALICE.address;
  if (ACCOUNTS.some(({ address }) => address === value)) return undefined;
  return ACCOUNTS.findLast(({ address }) => address !== move.from.address)?.address;
}
