import { expect, test } from "vitest";
import errors from "../../docs/errors.md?raw";
import token from "../../examples/scilla/token.scilla?raw";
import { CODES } from "./problems.ts";
import { support } from "./scilla.ts";

const service = support.serviceFor("token.scilla", []);

test.each([
  ["found <-", "found : Option (Uint128)"],
  ["wallets[from]", "field wallets : Map (ByStr20) (Uint128)"],
  ["or_zero found", "or_zero : Option (Uint128) -> Uint128"],
  ["Some amount", "Some : 'A -> Option ('A)"],
  ["lt held", "lt : Uint128 -> Uint128 -> Bool"],
  ["Debit _sender", "procedure Debit(from : ByStr20, amount : Uint128)"],
  ["_sender", "_sender : ByStr20 with end"],
])("a hover on %s gives its type, also beside a type error", (text, code) => {
  const broken = token.replace("event e", "event to");
  expect(service.hover?.(broken, broken.indexOf(text))?.code).toBe(code);
});

test("folds outlast a syntax error, and leave `end` in sight", () => {
  const text = token.replace("event e", "event (");
  const folded = service.folds?.(text).map(({ from, to }) => text.slice(from, to));
  expect(folded).toContainEqual(expect.stringMatching(/^procedure Credit[^]*:= sum$/));
});

test("a contract's summary lists its fields and transitions", () => {
  expect(support.summary({ name: "token.scilla", text: token }, [])?.sections).toEqual(
    expect.arrayContaining([
      { heading: "Fields", lines: ["wallets : Map (ByStr20) (Uint128)"] },
      { heading: "Transitions", lines: ["Transfer(to : ByStr20, amount : Uint128)"] },
    ]),
  );
});

test.each(CODES)("the code %s is explained", (code) =>
  expect(errors).toContain(`\n## scilla-${code}\n`),
);
