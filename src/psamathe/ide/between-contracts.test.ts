import { expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { format } from "../format/format.ts";
import { diagnose, service } from "./service.ts";

const PROGRAM = `interface Shop {
  payable transaction buy()
}

contract Fund {
  type Usd is erc20 at coin
  type Art is erc721 at GALLERY
  constant GALLERY : address := 0x1
  pot : ether
  pool : Usd

  on create(size : nat, coin : address): pass

  on receive(): msg.value --> pot

  transaction run(a : address):
    pot --> Shop(a).buy() yields Usd --> pool
    pool --[ total Usd[a] ]-> Usd[Usd.address]
    call(a, "")

  reentrant view held() returns nat := pool
}
`;

/** The program with the cursor, `‸`, in place of `written`. */
function edited(written: string, marked: string): [string, number] {
  const text = PROGRAM.replace(written, marked);
  return [text.replace("‸", ""), text.indexOf("‸")];
}

test.each([
  ["yields Usd", "yields ‸", ["ether", "Usd"]],
  ["at coin", "at ‸", ["coin", "GALLERY"]],
  ["Usd.address", "Usd.‸", ["address"]],
  ["on receive(): msg.value --> pot", "on ‸", ["create", "receive"]],
  ["payable transaction buy()", "‸", ["transaction", "payable transaction", "view"]],
])("in place of %s, `%s` offers just what fits", (written, marked, labels) => {
  const { items } = service.complete(...edited(written, marked));
  expect(items.map(({ label }) => label)).toEqual(labels);
});

test.each([
  ["erc20 at coin", "‸", "erc721"],
  ["Usd[Usd.address]", "‸", "Usd"],
  ['call(a, "")', "‸", "call"],
  ["on receive(): msg.value --> pot", "‸", "on receive"],
])("in place of %s, `%s` offers %s", (written, marked, label) => {
  const { items } = service.complete(...edited(written, marked));
  expect(items.map((item) => item.label)).toContain(label);
});

test.each([
  ["yields", "came to this contract"],
  ["receive", "plain payment"],
  ["reentrant", "calling out"],
  ["payable", "ether can flow"],
  ["at coin", "ERC-20"],
  ["Usd[a]", "another contract's token"],
  ["call(a", "raw call"],
  ["held", "reentrant view held()"],
  ["buy() yields", "payable transaction buy()"],
])("the hover on %s says %s", (written, words) => {
  const hover = service.hover(PROGRAM, PROGRAM.indexOf(written) + 1);
  expect([hover?.code, ...(hover?.paragraphs ?? [])].join(" ")).toContain(words);
});

test.each(["coin", "GALLERY", "Usd"])("renaming %s reaches every mention", (name) => {
  const edits = service.rename(PROGRAM, PROGRAM.indexOf(name), "other");
  expect(edits.ok && applyEdits(PROGRAM, edits.value)).toBe(PROGRAM.replaceAll(name, "other"));
});

test("a routine cannot be renamed so that it takes over a raw call", () => {
  expect(service.rename(PROGRAM, PROGRAM.indexOf("run"), "call").ok).toBe(false);
});

test("the formatter restores the spacing", () => {
  const cramped = PROGRAM.replace(") yields", ")yields")
    .replace("erc20 at", "erc20   at")
    .replace("  on receive()", "      on  receive ()")
    .replace("  reentrant view", "    reentrant   view");
  expect(format(cramped)).toEqual({ ok: true, value: PROGRAM });
});

test.each(["receive", "payable", "reentrant", "yields", "erc20", "erc721", "call"])(
  "%s stays a good name",
  (word) => {
    const text = `type ${word} is nat
contract C {
  type Other is ${word}
  at : ${word}
  ${word} : ${word}
  transaction f(): at := ${word}
  view g() returns nat := ${word}
  transaction h():
    f()
    ${word} := ${word} + 1
    at := ${word}
  view i() returns ${word}: return ${word}
  transaction j(): pass
}`;
    expect(diagnose(text)).toEqual([]);
  },
);
