import { expect, test } from "vitest";
import type { CallStep } from "../scenario/scenario.ts";
import { runFiles, solidity } from "../testing/index.ts";

const FILES = {
  "Trap.sol": solidity(`
    interface Other { function poke() external; function peek() external returns (uint); }
    contract Trap {
      error TooFew(address who, uint[] have, string what);
      uint n;
      function text() external pure { revert("no <b>way</b>"); }
      function bare() external pure { revert(); }
      function custom() external view { revert TooFew(msg.sender, new uint[](2), "figs"); }
      function divide(uint by) external pure returns (uint) { return 1 / by; }
      function store() external { n = 1; }
      function spin() external { while (true) n++; }
      function poke(Other other) external { other.poke(); }
      function peek(Other other) external { other.peek(); }
      function pay(address payable to, uint amount) external payable { to.transfer(amount); }
      function relay(Trap other) external view { other.custom(); }
      function recover(Trap other) external pure { try other.text() {} catch { revert(); } }
    }`),
};

test.each<[CallStep, string]>([
  [{ call: "a.text" }, "no <b>way</b>"],
  [{ call: "a.bare" }, "Reverted without a message."],
  [{ call: "a.custom" }, 'Reverted with TooFew(alice, [0, 0], "figs").'],
  [{ call: "a.relay", args: ["b"] }, 'Reverted with TooFew(a, [0, 0], "figs").'],
  [{ call: "a.recover", args: ["b"] }, "Reverted without a message."],
  [{ call: "a.divide", args: ["0"] }, "Cannot divide: division by zero."],
  [
    { call: "a.store", value: "7" },
    "Cannot send 7 wei: store is not payable, so it does not accept ether.",
  ],
  [{ call: "a.store", value: "101 ether" }, "Cannot send 101 ether: alice only has 100 ether."],
  [{ call: "a.store", gas: 100 }, "Ran out of gas: it needs more than the limit of 100."],
  [{ call: "a.spin", gas: 90_000 }, "Ran out of gas: it needs more than the limit of 90,000."],
  [{ call: "a.poke", args: ["bob"] }, "Reverted on finding that bob is not a contract."],
  [{ call: "a.peek", args: ["bob"] }, "Cannot call bob: it is not a contract."],
  [
    { call: "a.poke", args: ["b"] },
    "Cannot call b: it has no function with the selector 0x18178358.",
  ],
  [{ call: "a.pay", args: ["bob", "9"], value: "2" }, "Cannot send 9 wei: a only has 2 wei."],
  [
    { call: "a.pay", args: ["b", "2"], value: "2" },
    "Cannot send 2 wei: b is not payable, so it does not accept ether.",
  ],
])("%j names its cause", async (step, message) => {
  const deployments = ["a", "b"].map((name) => ({ deploy: "Trap", as: name }));
  const { steps } = await runFiles(FILES, [...deployments, step]);
  expect(steps[2]).toMatchObject({ ok: false, message });
});

test("a refused payment tells what failed in a Solidity recipient", async () => {
  const files = {
    "payer.flow": "contract Payer { transaction pay(to : address): msg.value --> to.balance }",
    "Picky.sol": solidity(`
      contract Picky { receive() external payable { revert("Not today."); } }
      contract Closed {}`),
  };
  const names = ["Picky", "Closed", "Payer"];
  const { steps } = await runFiles(files, [
    ...names.map((deploy) => ({ deploy })),
    ...names.map((to) => ({ call: "Payer.pay", args: [to], value: "5" })),
  ]);
  const payments = steps.slice(names.length);
  expect(payments.map(({ message }) => message)).toEqual(
    names.map((to) => `Cannot flow 5 wei from msg.value to ${to}.balance: recipient refused it.`),
  );
  expect(payments.map(({ cause }) => cause)).toEqual([
    "What failed in Picky: Not today.",
    "What failed in Closed: Cannot send 5 wei: Closed is not payable, so it does not accept ether.",
    undefined,
  ]);
});
