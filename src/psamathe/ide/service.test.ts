import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { service } from "./service.ts";

const program = (body: string) => `interface Oracle {
  view price(day : nat) returns nat
}
contract Bank {
  /// Money.
  type Coin is fungible asset nat
  type Loan is asset { owner : address, funds : Coin }
  constant LIMIT : nat := 9
  count : nat
  /// The bank's own.
  vault : Coin
  wallets : map address => Coin
  loan : any Loan
  event Paid(to : address, amount : nat)
  transformer same[T is asset](x : T) returns T { return x }

  transaction pay(to : address, amount : nat):
    ${body}

  view held() returns nat := vault
}`;

/** `‸` marks the cursor. */
function at(marked: string): [string, number] {
  return [marked.replace("‸", ""), marked.indexOf("‸")];
}
const inBody = (body: string) => at(program(body));
const labels = (text: string, offset: number) =>
  service.complete(text, offset).items.map(({ label }) => label);

describe("hover", () => {
  test("shows nothing of the stage that the checker adds for several keys", () => {
    const [text, offset] = inBody("wal‸lets --[ [to, msg.sender] ]-> vault");
    expect(service.hover(text, offset)?.code).toBe("wallets : map address => Coin");
    expect(service.hints(text).filter(({ label }) => label.includes("_"))).toEqual([]);
  });

  test("gives the type, the quantity at that point, the modifiers and the comment", () => {
    expect(service.hover(...inBody("va‸ult --> wallets[to]"))).toMatchObject({
      code: "vault : Coin",
      paragraphs: [
        "Quantity here: `any`, and `empty` after this flow.",
        "`Coin` is `fungible asset`.",
        "The bank's own.",
      ],
    });
  });

  test.each([
    ["var c : Coin\n    vault --> ‸c\n    c --> vault", "`empty`, and `any` after"],
    [
      "var c : Coin\n    if amount > 1 { vault --> c }\n    ‸c --> vault",
      "`any`, and `empty` after",
    ],
    ["loan.‸funds --> vault", "`any`, and `empty` after"],
    ["vault -‸-> wallets[to]", "A flow"],
    ["vault --[ 1 ]-‸> wallets[to]", "selector"],
    ["only when msg.sen‸der = to", "made this call"],
    ["‸only when true", "fails otherwise"],
    ["count := ‸min(1, 2)", "lesser"],
    ["‸vault --[ ]] oops", "The bank's own."],
  ])("%j says %j", (body, sentence) => {
    expect(service.hover(...inBody(body))?.paragraphs.join(" ")).toContain(sentence);
  });

  test("claims no quantity in unreachable code", () => {
    expect(
      service.hover(...inBody("revert\n    ‸vault --> wallets[to]"))?.paragraphs.join(),
    ).not.toContain("Quantity");
  });

  test("shows a generic body as written, not as one of its instances", () => {
    const text = program("vault --> same --> wallets[to]").replace("return x", "return ‸x");
    expect(service.hover(...at(text))?.code).toBe("x : T");
  });
});

test("hints tell only of what changes", () => {
  const text = program(
    "wallets[to] --[ amount ]-> vault\n    vault --> var c\n    c --> wallets[to]",
  );
  expect(service.hints(text)).toEqual([
    { offset: text.indexOf("var c") + 5, label: "vault: any → empty, c: empty → any" },
    { offset: text.indexOf("c --> wallets[to]") + 17, label: "c: any → empty" },
  ]);
});

test("assets are told from plain data", () => {
  const text = program("wallets[to] --[ amount ]-> loan.funds");
  const names = service.assets(text).map(({ from, to }) => text.slice(from, to));
  expect(new Set(names)).toEqual(
    new Set(["Coin", "Loan", "funds", "vault", "wallets", "loan", "T", "x"]),
  );
});

describe("completion", () => {
  test.each([
    ["emit ‸", ["Paid"]],
    ["loan.‸", ["owner", "funds"]],
    ["wallets[msg.‸", ["sender", "value"]],
    ["vault --> to.b‸", ["balance"]],
    ["count := Oracle(to).‸", ["price", "balance"]],
    ["new ‸", ["Coin", "Loan", "Bank"]],
    ["var ‸", []],
    ["// va‸", []],
    ['revert("va‸")', []],
    ["count := 1‸", []],
  ])("%j offers exactly %j", (body, expected) => {
    expect(labels(...inBody(body))).toEqual(expected);
  });

  test.each([
    ["wallets[to] --[ amount ]-> ‸", ["vault", "wallets", "loan", "var"]],
    ["new Coin --[ 1 ]-> v‸", ["vault", "wallets", "loan", "var"]],
    ["vault --> ‸", ["wallets", "loan", "var"]],
    ["var x : ‸", ["Coin", "Loan", "nat"]],
    ["var x := 1\n    ‸", ["x", "amount", "to", "LIMIT"]],
    ["if true { var gone := 1 }\n    count := ‸", ["amount", "to"]],
    ["if true {\n      var inner := 1\n      only when ‸\n    }", ["inner", "amount"]],
    ["if am‸", ["amount"]],
    ["count := let y := 1 in ‸", ["y"]],
    ["var xs := [1]\n    xs --[ any n such that ‸ ]-> consume", ["n", "xs"]],
    ["pass\n  tr‸", ["transaction", "view"]],
  ])("%j offers %j first", (body, first) => {
    expect(labels(...inBody(body)).slice(0, first.length)).toEqual(first);
  });

  test("knows the type parameters in a head, and an empty file", () => {
    expect(labels(...at("transformer f[T](x : ‸) { pass }"))[0]).toBe("T");
    expect(labels("", 0)[0]).toBe("contract");
  });
});

test.each([
  ["emit Paid(to, ‸", "amount : nat"],
  ["emit Paid(‸)", "to : address"],
  ["emit Paid(to, wallets[‸])", "amount : nat"],
  ["count := min(max(1, 2), ‸)", "b"],
  ["count := Oracle(to).price(‸", "day : nat"],
  ["new Loan(to, ‸) --> loan", "funds : Coin"],
  ["count := (‸", undefined],
])("signature help in %j points at %j", (body, parameter) => {
  const help = service.signature(...inBody(body));
  const span = help?.parameters[help.active];
  expect(span && help.label.slice(span.from, span.to)).toBe(parameter);
});

test.each([
  ["count := ‸LIMIT", "LIMIT :"],
  ["count := (‸amount)", "amount : nat):"],
  ["count := this.‸count", "count : nat"],
  ["emit ‸Paid(to, 1)", "Paid(to :"],
  ["count := total ‸Coin", "Coin is"],
  ["loan.‸funds --> vault", "funds : Coin"],
  ["vault --> ‸same --> wallets[to]", "same[T"],
  ["count := Oracle(to).‸price(1)", "price(day"],
  ["count := ‸Oracle(to).price(1)", "Oracle {"],
  ["var f := \\n : nat . n\n    count := ‸f(1)", "f := "],
])("the definition in %j is %j", (body, declaration) => {
  const [text, offset] = inBody(body);
  expect(service.definition(text, offset)?.from).toBe(text.indexOf(declaration));
});

describe("rename", () => {
  const renamed = (marked: string, name: string) => {
    const [text, offset] = at(marked);
    const result = service.rename(text, offset, name);
    return result.ok ? applyEdits(text, result.value) : result.message;
  };

  test("changes one name, and not its namesakes", () => {
    expect(renamed(program("emit Paid(‸to, 1)"), "who")).toBe(
      program("emit Paid(who, 1)").replace("pay(to", "pay(who"),
    );
  });

  test("reaches a record's field in literals, and names in a half-typed line", () => {
    const record = "type P is { x : nat }\nvar p : P := { x |-> 1 }\nonly when p.‸x = 1";
    expect(renamed(record, "z")).toBe(at(record)[0].replaceAll("x", "z"));
    const broken = program("‸vault --[ ");
    expect(renamed(broken, "safe")).toBe(at(broken)[0].replaceAll("vault", "safe"));
  });

  test.each([
    ["count := ‸amount", "new", "reserved word"],
    ["count := ‸amount", "1 a", "is not a name"],
    ["count := ‸amount", "to", "cannot be renamed to `to`."],
    ["count := ‸amount + LIMIT", "LIMIT", "line 18 would then mean something else"],
    ["count := ‸amount + now", "now", "would then mean something else"],
    ["var x : ‸nat", "n", "part of the language"],
    ["‸pass", "n", "nothing here"],
    ["‸count := 1\n    this.count --[", "n", "line 19"],
  ])("in %j refuses %j", (body, name, sentence) => {
    expect(renamed(program(body), name)).toContain(sentence);
  });
});

test("a diagnostic's fix is offered where it applies", () => {
  const [text, offset] = inBody("vau‸lts --> wallets[to]");
  const [fix] = service.fixes(text, { from: offset, to: offset });
  expect(applyEdits(text, fix?.edits ?? [])).toBe(program("vault --> wallets[to]"));
  expect(service.fixes(text, { from: 0, to: 0 })).toEqual([]);
});

test("the outline and the folds survive an error", () => {
  const text = program("vault --[\n    pass");
  expect(
    service
      .outline(text)[1]
      ?.children.map(({ name }) => name)
      .slice(-3),
  ).toEqual(["same", "pay", "held"]);
  const lineOf = (offset: number) => text.slice(0, offset).split("\n").length;
  expect(service.folds(text).map(({ from, to }) => [lineOf(from), lineOf(to)])).toEqual([
    [1, 2],
    [4, 21],
    [17, 19],
  ]);
});
