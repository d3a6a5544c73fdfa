// Each file of `fixtures/slips/` holds what someone writes from the habits of one language. Under
// each slip stand its error, whether it has a fix, and something that the advice must name.
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { type Fixture, fixtureFiles, programsIn } from "../testing/fixtures.ts";
import { checkProgram } from "./check-program.ts";

function inContract(members: string): string {
  return `contract Club {
  enum State { Open, Closed }
  type Coin is fungible asset nat
  type Deed is unique nat
  state : State
  owner : address
  name : string
  n : nat
  ok : bool
  xs : list nat
  seen : set address
  m : map address => nat
  tasks : list { done : bool }
  pot : ether
  wallets : map address => Coin
  deeds : list Deed
${members.replace(/^/gm, "  ")}
  view last() returns nat := n
}`;
}

function programFor(section: string, slip: string): string {
  if (section === "Files") return slip;
  if (section === "Members") return inContract(slip);
  return inContract(`transaction act(a : address):\n${slip.replace(/^/gm, "  ")}`);
}

function slipsIn(file: Fixture) {
  return programsIn(file).flatMap(({ name, text }) =>
    text.split("\n\n").map((entry) => {
      const [, slip = "", code, fixed, named = ""] =
        /^([^]*)\n==> ([\w-]+)(, fixed)?: (.*)$/.exec(entry) ?? [];
      return { slip, code, hasFix: fixed !== undefined, named, text: programFor(name, slip) };
    }),
  );
}

function problemsOf(text: string) {
  return checkProgram(text, "main.flow", [{ name: "tokens.flow", text: "type Coin is nat" }])
    .diagnostics;
}

describe.each(fixtureFiles("check", "slips"))("$name", (file) => {
  test.each(slipsIn(file))("$slip", ({ text, code, hasFix, named }) => {
    const problems = problemsOf(text);
    expect(problems).toMatchObject([{ code }]);
    const advice = problems
      .flatMap(({ message, hint, fix }) => [message, hint, fix?.title])
      .join(" ");
    expect(advice).toContain(named);
    expect(advice).not.toMatch(/Did you mean|\$[a-z]/);
    const fixed = problems.flatMap(({ fix }) => (fix ? [applyEdits(text, fix.edits)] : []));
    expect(fixed.map(problemsOf)).toEqual(hasFix ? [[]] : []);
  });
});

test("a program's own declarations win over foreign words", () => {
  const text = `type boolean is nat
type int is { length : nat }
transformer len(n : nat) -> boolean { return n }
transformer range(n : nat) -> list nat { return [n] }
var None := 1
var self := new int(None)
var lambda := self.length
for while in range(lambda) { lambda := len(while) }`;
  expect(problemsOf(text)).toEqual([]);
});

test.each([
  ["n := 2 * Math.floor(n / 2)", "n := 2 * (n / 2)"],
  ["n := n.add(1) * 2", "n := (n + 1) * 2"],
  ["n := 1 + m.get(a, 5) * 2", "n := 1 + (if a in m then m[a] else 5) * 2"],
  ["n := ok or n > 1 ? n + 1 : 0", "n := if ok or n > 1 then n + 1 else 0"],
  ["n = ok ? 1 : 0", "n = (if ok then 1 else 0)"],
  ["n := 1 + xs.length", "n := 1 + length(xs)"],
  ["if n > 1 and xs.includes(n) { pass }", "if n > 1 and n in xs { pass }"],
])("the fix of %s keeps its meaning", (slip, meant) => {
  const text = programFor("Statements", slip);
  const edits = problemsOf(text).flatMap(({ fix }) => fix?.edits ?? []);
  expect(applyEdits(text, edits)).toBe(programFor("Statements", meant));
});
