import type { Step } from "../../chain/scenario/scenario.ts";
import type { Input } from "../../chain/values/value.ts";
import type { Random } from "../random.ts";
import type { Model, Scalar } from "./model.ts";
import type { Entry } from "./routines.ts";

/** Few, so that calls meet what earlier calls left. */
const INPUTS: Record<Scalar, readonly Input[]> = {
  number: ["0", "1", "1", "1", "2", "2", "3", "200"],
  bool: [true, false],
  address: ["alice", "alice", "bob", "main"],
  string: ["a", "a", "b", ""],
  bytes: ["0x", "0x01"],
  bytes32: [`0x${"00".repeat(32)}`, `0x${"ab".repeat(32)}`],
};

function inputOf(random: Random, { reads, fields, item }: Model): Input {
  if (reads) return random.pick(INPUTS[reads]);
  if (fields)
    return Object.fromEntries(fields.map(({ name, type }) => [name, inputOf(random, type)]));
  return item ? random.times(0, 2, () => inputOf(random, item)) : [];
}

export function scenarioFor(
  random: Random,
  hasPeer: boolean,
  seeders: readonly Entry[],
  entries: readonly Entry[],
  windows: readonly Entry[],
): Step[] {
  const call = ({ name, parameters, isPayable }: Entry): Step => ({
    call: `main.${name}`,
    from: random.pick(["alice", "alice", "bob"]),
    args: parameters.map(({ type }) => inputOf(random, type)),
    ...(isPayable && { value: random.pick(["0", "2", "5"]) }),
  });
  return [
    ...(hasPeer ? [{ deploy: "Peer", as: "peer", args: ["0"] }] : []),
    { deploy: "Main", as: "main", args: hasPeer ? ["peer"] : [] },
    ...seeders.map(call),
    ...random.times(6, 10, () => call(random.pick(random.chance(0.3) ? seeders : entries))),
    ...windows.map(call),
    { balance: "main" },
  ];
}
