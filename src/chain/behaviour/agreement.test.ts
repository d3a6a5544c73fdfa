// What the EVM refuses of its own accord, the interpreter must refuse in the same words.
import { expect, test } from "vitest";
import { openInInterpreter } from "../interpreter/open.ts";
import type { Step } from "../scenario/scenario.ts";
import type { Session } from "../session/types.ts";
import { sessionFor } from "../testing/index.ts";

const VIEW_WROTE = "A view tried to change the chain.";
const OUT_OF_GAS = "Ran out of gas inside a try block, and that is never caught.";

/** The message of each step, or "ok", once both engines have given the same reports. */
async function agreedMessages(text: string, steps: readonly Step[]): Promise<string[]> {
  const reportsOf = async (session?: Session) =>
    ((await session?.run(steps))?.steps ?? []).map(
      ({ message, cause, returnsText, flows }, index) => ({
        step: steps[index],
        message,
        cause,
        returnsText,
        flows: flows.map(({ what, from, to, failed, undone, message }) => ({
          what,
          from,
          to,
          failed,
          undone,
          message,
        })),
      }),
    );
  const onEvm = await reportsOf(await sessionFor({ "main.flow": text }));
  const { session } = await openInInterpreter([{ name: "main.flow", text }]);
  expect(await reportsOf(session)).toEqual(onEvm);
  return onEvm.map(({ message }) => message ?? "ok");
}

test("a payment to a precompile runs it on empty input", async () => {
  const text = `interface I { view f() returns nat }
  contract C {
    pot : ether
    transaction pay(to : address): msg.value --> to.balance
    transaction attempt(to : address): try { msg.value --> to.balance } catch { msg.value --> pot }
    view ask(to : address) returns nat := I(to).f()
  }`;
  const numbers = [...Array.from({ length: 19 }, (_, number) => number), 0xff, 0x100, 0x101];
  const steps = numbers.flatMap((number): Step[] => {
    const args = [`0x${number.toString(16).padStart(40, "0")}`];
    return [
      { call: "C.pay", args },
      { call: "C.pay", args, value: "1 wei" },
      { call: "C.attempt", args, value: "1 wei" },
      { call: "C.ask", args },
    ];
  });
  const [, ...messages] = await agreedMessages(text, [{ deploy: "C" }, ...steps]);
  expect(numbers.filter((_, index) => messages[4 * index + 2] === OUT_OF_GAS)).toEqual([
    9, 10, 11, 12, 13, 14, 15, 16, 17,
  ]);
});

const BODIES: readonly (readonly [body: string, message: string])[] = [
  ["pass", "ok"],
  ["n := n", VIEW_WROTE],
  ["n := 0", VIEW_WROTE],
  ["0 --> n", VIEW_WROTE],
  ["n --> n", VIEW_WROTE],
  ["n --[ 0 ]-> n", VIEW_WROTE],
  ["noMap[1] := noMap[1]", VIEW_WROTE],
  ["other --> other", VIEW_WROTE],
  ["n --[ 0 ]-> consume", VIEW_WROTE],
  ["n --[ 9 ]-> consume", "Cannot flow 9 nat from n to consume: source only has 0 nat."],
  ["1 --> n; n --[ 1 ]-> consume", VIEW_WROTE],
  ["1 --> n; revert", VIEW_WROTE],
  ["keep(n)", VIEW_WROTE],
  ["none --> consume", VIEW_WROTE],
  ["noSet --> consume", "ok"],
  ["noMap --> consume", "ok"],
  ["noRecords --> consume", "ok"],
  ["noSet := {}", "ok"],
  ["some --[ any such that _ > 5 ]-> consume", "ok"],
  ["some --[ any such that _ < 5 ]-> consume", VIEW_WROTE],
  ["some --[ [1, 7] ]-> consume", VIEW_WROTE],
  ["[nat;] --> some", "ok"],
  ["[4, 4] --> noSet", VIEW_WROTE],
  ["1 --> noMap[2]", VIEW_WROTE],
  ["emit Ping()", VIEW_WROTE],
  ["new Loose(1) --> consume", "ok"],
  ["new Counted(0) --> consume", VIEW_WROTE],
  ["new Id(1) --> consume", VIEW_WROTE],
  ["var nothing : ether; nothing --> msg.sender.balance", "ok"],
  ["pot --[ 1 ]-> msg.sender.balance", VIEW_WROTE],
  ["new Other() --> consume", VIEW_WROTE],
  ["only when Other(other).get() = 1", VIEW_WROTE],
  ["only when ask(false) = 1", VIEW_WROTE],
  ["try { revert } catch { pass }", "ok"],
  ["try { revert } catch { 1 --> n }", VIEW_WROTE],
  ["try { 1 --> n } catch { pass }", OUT_OF_GAS],
  ["try { try { emit Ping() } catch { pass } } catch { pass }", OUT_OF_GAS],
];

test("a transaction that is called as a view fails at its first write", async () => {
  const each = (write: (index: number, body: string) => string): string =>
    BODIES.map(([body], index) => write(index, body)).join("\n");
  const text = `interface Seen { ${each((index) => `view f${index}() returns nat`)} }
  contract Other { view get() returns nat := 1 }
  contract Writer {
    type Loose is fungible consumable asset nat
    type Counted is fungible consumable asset nat
    type Id is unique nat
    event Ping()
    n : nat
    pot : ether
    other : address
    none : list nat
    some : list nat
    noSet : set nat
    noMap : map nat => nat
    noRecords : list { a : nat }
    on create(o : address): other := o; [1, 2] --> some; msg.value --> pot
    transformer keep(this : nat) { if this > 5 { 1 --> this } }
    private view ask(really : bool) returns nat := if really then Other(other).get() else 1
    view supply() returns nat := total Counted
    ${each((index, body) => `transaction f${index}() -> r : nat { ${body} }`)}
  }
  contract C {
    ${each((index) => `transaction f${index}(w : address): Seen(w).f${index}()`)}
    transaction attempt(w : address): try { Seen(w).f1() } catch { pass }
  }`;
  const messages = await agreedMessages(text, [
    { deploy: "Other" },
    { deploy: "Writer", args: ["Other"], value: "5 wei" },
    { deploy: "C" },
    ...BODIES.map((_, index) => ({ call: `C.f${index}`, args: ["Writer"] })),
    { call: "C.attempt", args: ["Writer"] },
  ]);
  expect(messages.slice(3)).toEqual([...BODIES.map(([, message]) => message), OUT_OF_GAS]);
});

test("a failure that burns all gas is caught only behind more than seven calls", async () => {
  const text = `interface Step { transaction go() }
  contract Hop {
    next : address
    pot : ether
    on create(to : address): next := to; msg.value --> pot
    transaction go(): if isContract(next) { Step(next).go() } else { pot --> next.balance }
    transaction attempt(): try { Step(next).go() } catch { pass }
  }`;
  const hops = Array.from({ length: 10 }, (_, index): Step => ({
    deploy: "Hop",
    as: `hop${index}`,
    args: [index > 0 ? `hop${index - 1}` : `0x${"9".padStart(40, "0")}`],
    value: "1 wei",
  }));
  const attempts = [6, 7].map((depth) => ({ call: `hop${depth}.attempt` }));
  // The payment is a call too.
  expect((await agreedMessages(text, [...hops, ...attempts])).slice(-2)).toEqual([
    OUT_OF_GAS,
    "ok",
  ]);
});
