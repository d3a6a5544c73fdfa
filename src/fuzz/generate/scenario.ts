import type { CallStep, Step } from "../../chain/scenario/scenario.ts";
import type { Input } from "../../chain/values/value.ts";
import type { Random } from "../../chain/search/random.ts";
import type { Declared, Scalar } from "./model.ts";
import type { Entry } from "./routines.ts";

/** Few, so that calls meet what earlier calls left. */
const INPUTS: Record<Scalar, readonly Input[]> = {
  number: ["0", "1", "1", "1", "2", "2", "3", "200"],
  bool: [true, false],
  address: ["alice", "alice", "bob", "main"],
  string: ["a", "a", "b", ""],
  bytes: ["0x", "0x01"],
  enum: ["0", "0", "1", "1", "1", "2", "2", "3"],
  bytes32: [`0x${"00".repeat(32)}`, `0x${"ab".repeat(32)}`],
};

function inputOf(random: Random, { type, quantity }: Declared): Input {
  const { reads, fields, item, itemQuantity } = type;
  // Now and then an input ignores its quantity, and both engines must refuse it.
  const promised = random.chance(0.9) ? quantity : undefined;
  if (reads === "number" && promised) return promised === "empty" ? "0" : "2";
  if (reads) return random.pick(INPUTS[reads]);
  if (fields)
    return Object.fromEntries(fields.map((field) => [field.name, inputOf(random, field)]));
  if (!item || promised === "empty") return [];
  return random.times(promised ? 1 : 0, promised === "one" ? 1 : 2, () =>
    inputOf(random, { type: item, quantity: itemQuantity }),
  );
}

export function callOn(
  random: Random,
  target: string,
  { name, parameters, isPayable }: Entry,
): CallStep {
  return {
    call: `${target}.${name}`,
    from: random.pick(["alice", "alice", "bob"]),
    args: parameters.map((parameter) => inputOf(random, parameter)),
    ...(isPayable && { value: random.pick(["0", "2", "5"]) }),
  };
}

export function scenarioFor(
  random: Random,
  hasPeer: boolean,
  seeders: readonly Entry[],
  entries: readonly Entry[],
  getters: readonly Entry[],
): Step[] {
  const call = (entry: Entry): Step => callOn(random, "main", entry);
  return [
    ...(hasPeer
      ? [
          { deploy: "Peer", as: "peer", args: ["0"] },
          { call: "peer.fund", value: "9" },
        ]
      : []),
    { deploy: "Main", as: "main", args: hasPeer ? ["peer"] : [] },
    ...seeders.map(call),
    ...random.times(6, 10, () => call(random.pick(random.chance(0.3) ? seeders : entries))),
    ...getters.map(call),
    { balance: "main" },
  ];
}
