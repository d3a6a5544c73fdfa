import { expect, test } from "vitest";
import { STEPS_SOLIDITY, VM_SOLIDITY } from "../templates.ts";
import { Identifiers } from "./identifiers.ts";
import { comment, numberLiteral, stringLiteral, weiLiteral } from "./literals.ts";

test("a string holds only what can be seen", () => {
  expect(stringLiteral('a"\\\n')).toBe(String.raw`"a\"\\\n"`);
  expect(stringLiteral("é😀\u202e\0")).toBe(String.raw`unicode"é😀\xe2\x80\xae\x00"`);
});

test("a comment is one line, and says nothing to solc", () => {
  expect(comment("/ a\nb\u2028 SPDX-License-Identifier")).toBe("// / a␊b� SPDX License Identifier");
});

test("numbers are exact", () => {
  expect([100n, -15n * 10n ** 17n].map(numberLiteral)).toEqual(["100", "-15e17"]);
  expect([1n, 15n * 10n ** 17n].map(weiLiteral)).toEqual(["1", "1.5 ether"]);
});

test("a name stays as it is unless it is taken, reserved or no identifier", () => {
  const identifiers = new Identifiers(VM_SOLIDITY + STEPS_SOLIDITY, []);
  const wanted = ["token", "token", "token", "vm", "result", "uint8", "Child#1", "1é", "part1"];
  expect(wanted.map((name) => identifiers.fresh(name)).join(" ")).toBe(
    "token token_ token_2 vm_ result_ uint8_ Child_1 x1e part1_",
  );
});
