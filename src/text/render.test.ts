import { expect, test } from "vitest";
import type { Diagnostic } from "./diagnostic.ts";
import { renderDiagnostic } from "./render.ts";

function at(text: string, part: string) {
  const from = text.indexOf(part);
  return { from, to: from + part.length };
}

function render(text: string, parts: Partial<Diagnostic> & Pick<Diagnostic, "span">) {
  const diagnostic: Diagnostic = { severity: "error", code: "code", message: "Wrong.", ...parts };
  return `\n${renderDiagnostic(diagnostic, { file: "a.flow", text })}\n`;
}

test("shows the label, the hint and the text after the fix", () => {
  const text = "a : nat\nwalets --> b\n";
  const span = at(text, "walets");
  const fix = { title: "Write `wallets`", edits: [{ span, text: "wallets" }] };
  expect(render(text, { span, label: "not found", hint: "Declare it.", fix }))
    .toMatchInlineSnapshot(`
    "
    error[code]: Wrong.
      ┌─ a.flow:2:1
      │
    2 │ walets --> b
      │ ^^^^^^ not found
      │
      = hint: Declare it.
      = fix: Write \`wallets\`
    2 │ wallets --> b
      │ ~~~~~~~
    "
  `);
});

test("hangs several labels under one line", () => {
  const text = "purse --[ amount ]-> held";
  const related = [
    { span: at(text, "purse"), message: "from here" },
    { span: at(text, "held"), message: "to here" },
  ];
  expect(render(text, { span: at(text, "amount"), label: "this much", related }))
    .toMatchInlineSnapshot(`
    "
    error[code]: Wrong.
      ┌─ a.flow:1:11
      │
    1 │ purse --[ amount ]-> held
      │ -----     ^^^^^^     ---- to here
      │ │         ╰─ this much
      │ ╰─ from here
    "
  `);
});

test("keeps a label inside another visible", () => {
  const text = "pay(coin, coin2)";
  const related = [{ span: at(text, text), message: "in this call" }];
  expect(render(text, { span: at(text, "coin2"), label: "moved", related })).toMatchInlineSnapshot(`
    "
    error[code]: Wrong.
      ┌─ a.flow:1:11
      │
    1 │ pay(coin, coin2)
      │ ----------^^^^^-
      │ │         ╰─ moved
      │ ╰─ in this call
    "
  `);
});

test("leaves out the middle of a long span and the lines between labels", () => {
  const text = "var x\n\n\n\n\n\nif a {\n  one\n  two\n  three\n  four\n}\n";
  const span = { from: text.indexOf("if"), to: text.length };
  const related = [{ span: at(text, "x"), message: "filled here" }];
  expect(render(text, { span, label: "this branch", related })).toMatchInlineSnapshot(`
    "
    error[code]: Wrong.
       ┌─ a.flow:7:1
       │
     1 │ var x
       │     - filled here
       ┆
     7 │ if a {
       │ ^^^^^^
     8 │   one
       ┆
    12 │ }
       │ ^ this branch
    "
  `);
});

test("lines up under tabs and wide characters", () => {
  const text = '\t"茶" --> pot';
  expect(render(text, { span: at(text, "pot") })).toContain(`│ ${" ".repeat(13)}^^^\n`);
});

test("cuts a very long line down to what is marked", () => {
  const text = `${"a + ".repeat(5000)}oops${" + b".repeat(5000)}`;
  expect(render(text, { span: at(text, "oops"), label: "here" })).toMatchInlineSnapshot(`
    "
    error[code]: Wrong.
      ┌─ a.flow:1:20001
      │
    1 │ …+ a + a + a + a + a + a + a + oops + b + b + b + b + b + b + b +…
      │                                ^^^^ here
    "
  `);
});

test("points at the end of the text", () => {
  expect(render("a -->", { span: { from: 5, to: 5 } })).toContain("1 │ a -->\n  │      ^\n");
  expect(render("", { span: { from: 0, to: 0 } })).toContain("a.flow:1:1");
});

test("lets no control character through", () => {
  const text = "x \x1b[2J \u202e y";
  const rendered = render(text, {
    span: at(text, "y"),
    message: "\x07",
    label: "\x9b",
    hint: "\r",
  });
  expect(rendered.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(rendered).toContain("x ␛[2J � y");
});

test("colours only on request", () => {
  const span = { from: 0, to: 1 };
  const warning: Diagnostic = { severity: "warning", code: "w", message: "Hm.", span };
  const coloured = renderDiagnostic(warning, { file: "a.flow", text: "x" }, { colour: true });
  expect(coloured).toContain("\x1b[33mwarning[w]\x1b[0m");
});

test("a label in another file gets an excerpt of that file, and each fix is drawn", () => {
  const fixTo = (text: string) => ({
    title: `Write ${text}`,
    edits: [{ span: { from: 5, to: 6 }, text }],
  });
  const diagnostic: Diagnostic = {
    severity: "error",
    code: "duplicate-name",
    message: "Twice.",
    span: { file: "a.flow", from: 5, to: 6 },
    related: [{ span: { file: "b.flow", from: 6, to: 7 }, message: "first here" }],
    fix: fixTo("U"),
    otherFixes: [fixTo("V")],
  };
  const others = [{ name: "b.flow", text: "\ntype T is bool" }];
  expect(renderDiagnostic(diagnostic, { file: "a.flow", text: "type T is nat" }, { others }))
    .toBe(`error[duplicate-name]: Twice.
  ┌─ a.flow:1:6
  │
1 │ type T is nat
  │      ^
  │
  ├─ b.flow:2:6
  │
2 │ type T is bool
  │      - first here
  │
  = fix: Write U
1 │ type U is nat
  │      ~
  = or: Write V
1 │ type V is nat
  │      ~`);
});
