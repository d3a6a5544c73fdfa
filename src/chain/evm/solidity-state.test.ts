import { expect, test } from "vitest";
import type { Step } from "../scenario/scenario.ts";
import { sessionFor, solidity } from "../testing/index.ts";

async function stateOf(text: string, steps: Step[], name: string, count = steps.length) {
  const session = await sessionFor({ "a.sol": solidity(text) });
  const report = await session.run(steps);
  expect(report.steps.filter(({ ok }) => !ok)).toEqual([]);
  const state = (await session.contractsAfter(count)).find((each) => each.name === name);
  const places = state?.fields.flatMap((field) =>
    field.places.map(({ place, contents }) => `${place} = ${contents}`),
  );
  return { ...state, places };
}

const CLUB = `contract Club {
  enum Mood { Calm, Merry }
  struct Member { uint64 since; bool paid; string nick; }
  address public immutable founder = msg.sender;
  int8 private debt = -3;
  bool private isOpen = true;
  Mood mood = Mood.Merry;
  bytes2 tag = 0xbeef;
  string motto = "a motto that is longer than one slot can hold";
  uint16[] scores;
  mapping(address => Member) private members;
  mapping(address => mapping(uint256 => bool)) seats;
  mapping(string => uint256) prices;
  function join() external {
    members[msg.sender] = Member(7, true, "bo");
    seats[msg.sender][300] = true;
    prices["tea"] = 2;
    scores.push(5);
    scores.push(6);
  }
}`;
const JOIN = [{ deploy: "Club" }, { call: "Club.join", from: "bob" }];

test("every variable is listed, private and packed ones too, and mappings by the keys touched", async () => {
  expect((await stateOf(CLUB, JOIN, "Club")).places).toEqual([
    "founder = alice",
    "debt = -3",
    "isOpen = true",
    "mood = Merry",
    "tag = 0xbeef",
    'motto = "a motto that is longer than one slot can hold"',
    "scores = [5, 6]",
    'members[bob] = { since: 7, paid: true, nick: "bo" }',
    "seats[bob][300] = true",
    'prices["tea"] = 2',
  ]);
});

test("keys that the optimiser has hashed are found in the source", async () => {
  const text = `contract Fixed {
  struct Wing { uint256 size; mapping(uint256 => bool) lit; }
  mapping(int256 => uint256) years_;
  mapping(bytes32 => uint256) roles;
  mapping(uint256 => Wing) wings;
  mapping(bytes4 => bool) known;
  function fill() external { years_[2025] = 1; years_[-1] = 2; roles[keccak256("ADMIN")] = 3; wings[1].lit[40] = true; known[0x01ffc9a7] = true; }
}`;
  expect(
    (await stateOf(text, [{ deploy: "Fixed" }, { call: "Fixed.fill" }], "Fixed")).places,
  ).toEqual([
    "years_[2025] = 1",
    "years_[-1] = 2",
    expect.stringMatching(/^roles\[0xdf8b4c52.*\] = 3$/),
    "wings[1].size = 0",
    "wings[1].lit[40] = true",
    "known[0x01ffc9a7] = true",
  ]);
});

test("an earlier moment knows nothing of later keys", async () => {
  expect((await stateOf(CLUB, JOIN, "Club", 1)).places?.slice(6)).toEqual(["scores = []"]);
});

test("a proxy's storage is read by the layout of its logic", async () => {
  const text = `import {ERC1967Proxy} from "@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol";
contract Counter { uint256 count; function add() external { count++; } }
contract Front is ERC1967Proxy { constructor(address logic) ERC1967Proxy(logic, abi.encodeCall(Counter.add, ())) {} }`;
  const steps = [
    { deploy: "Counter" },
    { deploy: "Front", args: ["Counter"] },
    { attach: "Counter", at: "Front", as: "front" },
    { call: "front.add" },
  ];
  expect(await stateOf(text, steps, "Front")).toMatchObject({
    logic: "Counter",
    places: ["count = 2", "ERC-1967 implementation = Counter"],
  });
});

test("a list of any length is read in part, and says so", async () => {
  const text = "contract Vast { uint256[] all; constructor() { assembly { sstore(0, not(0)) } } }";
  const { shows, places } = await stateOf(text, [{ deploy: "Vast" }], "Vast");
  expect(shows).toBe("someVariables");
  expect(places).toHaveLength(201);
  expect(places?.[0]).toBe(`all.length = ${2n ** 256n - 1n}`);
});
