import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { AbiParameter } from "./abi.ts";
import { ACCOUNTS } from "./addresses.ts";
import { parseValue, parseWei } from "./parse-value.ts";
import { printValue, toValue } from "./print-value.ts";
import type { Input } from "./value.ts";

const MAX = 2n ** 256n - 1n;
const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const BID: AbiParameter = {
  type: "tuple",
  components: [
    { name: "who", type: "address" },
    { name: "notes", type: "string[]" },
  ],
};

/** The value as a report would show it, or the message. */
function read(input: Input, written: string | AbiParameter) {
  const type = typeof written === "string" ? { type: written } : written;
  const parsed = parseValue(input, type, ACCOUNTS);
  return parsed.ok ? toValue(parsed.value, type, ACCOUNTS) : parsed.message;
}

describe("numbers", () => {
  test.each<[Input, bigint]>([
    ["100000000000000000", 10n ** 17n],
    ["1e18", 10n ** 18n],
    ["1.5E3", 1500n],
    ["1_000", 1000n],
    ["0.1 ether", 10n ** 17n],
    [".5\u00a0Ether", 5n * 10n ** 17n],
    ["1.000000000000000001 ether", 10n ** 18n + 1n],
    ["5gwei", 5n * 10n ** 9n],
    [" “7 wei” ", 7n],
    ["0xff", 255n],
    [42, 42n],
    [String(MAX), MAX],
  ])("%j is exact", (input, wei) => {
    expect(parseWei(input)).toEqual({ ok: true, value: wei });
  });

  test.each<[Input, string, string]>([
    ["0.1", "uint256", "not a whole number. For ether, write `0.1 ether`"],
    ["0.5 wei", "uint256", "not a whole number of wei"],
    ["1e-19 ether", "uint256", "not a whole number of wei"],
    ["1,5", "uint256", "ambiguous"],
    ["1.000", "uint256", "ambiguous"],
    ["1 000", "uint256", "ambiguous"],
    ["", "uint256", "A number is missing"],
    ["ten", "uint256", "is not a number"],
    ["-1", "uint256", "is negative"],
    ["256", "uint8", "the largest is 255"],
    ["-129", "int8", "the smallest is -128"],
    [String(MAX + 1n), "uint256", "does not fit in uint256"],
    ["1e999999999", "uint256", "too large"],
    [1e18, "uint256", "write it in quotes"],
    [true, "uint256", "Expected a number"],
  ])("%j is refused as a %s", (input, type, message) => {
    expect(read(input, type)).toContain(message);
  });
});

describe("addresses", () => {
  test.each(["bob", " Bob ", "“bob”", "'bob'", BOB, BOB.toLowerCase(), BOB.toUpperCase()])(
    "%j is bob",
    (input) => expect(read(input, "address")).toBe("bob"),
  );

  test.each([
    [BOB.replace("C5", "c5"), "wrong checksum"],
    [BOB.slice(0, -1), "wrong length: 39 hex digits"],
    [BOB.replace("7", "g"), "`g`, which is no hex digit"],
    ["carl", "Did you mean `carol`?"],
  ])("%j is refused", (input, message) => expect(read(input, "address")).toContain(message));
});

test("bytes have whole bytes and the right length", () => {
  expect(read("0xAB01", "bytes2")).toBe("0xab01");
  expect(read("0xab", "bytes2")).toContain("1 byte, not 2");
  expect(read("0xabc", "bytes")).toContain("odd number");
  expect(read("tea", "bytes")).toContain("written in hex");
});

test("a string is taken as it is", () => {
  expect(read(' "a, b" ', "string")).toBe(' "a, b" ');
});

test.each<[Input, string, unknown]>([
  ["alice, bob", "address[]", ["alice", "bob"]],
  ["[“alice”, ‘bob’,]", "address[]", ["alice", "bob"]],
  ["[]", "uint256[]", []],
  ["", "uint256[]", []],
  ["[1], [2, 1e1]", "uint8[][]", [["1"], ["2", "10"]]],
  ['"a, b", it’s, “c”', "string[]", ["a, b", "it’s", "c"]],
  [["true", false], "bool[2]", [true, false]],
  ["1, x", "uint8[]", expect.stringMatching(/^Item 2: `x` is not a number/)],
  ["[1, 2", "uint8[]", "`[1, 2` lacks a `]`."],
  ["1", "uint8[2]", "Expected 2 items, found 1."],
])("the list %j", (input, type, expected) => expect(read(input, type)).toEqual(expected));

test("records go by name or in order", () => {
  const bid = { who: "bob", notes: ["x"] };
  for (const input of [bid, ["bob", "x"], '{ notes: ["x"], who: bob }', "(bob, [x])"]) {
    expect(read(input, BID)).toEqual(bid);
  }
  expect(read({ who: "bob" }, BID)).toBe("The field `notes` is missing.");
  expect(read({ ...bid, why: "" }, BID)).toContain("There is no field `why`");
});

test("a printed value reads back as itself", () => {
  const addresses = fc.constantFrom(...ACCOUNTS.map(({ address }) => address));
  const bids = fc.array(fc.tuple(addresses, fc.array(fc.string({ unit: "binary" }))));
  const type = { ...BID, type: "tuple[]" };
  fc.assert(
    fc.property(bids, (value) => {
      const printed = printValue(value, type, ACCOUNTS);
      expect(parseValue(printed, type, ACCOUNTS)).toEqual({ ok: true, value });
    }),
    { seed: 1 },
  );
});
