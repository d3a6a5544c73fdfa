import { expect, test } from "vitest";
import { withPlainSpaces } from "./spaces.ts";

const odd = (text: string) => text.replaceAll("~", "\u00a0");

test.each([
  ["psamathe", 'a~:=~"x~\\"~y"~// "~z', 'a := "x~\\"~y" // " z'],
  ["scilla", '(*~(* *) " *)~f~"(*~"~(* "~', '(* (* *) " *) f "(*~" (* " '],
  ["json", '{~"a":~"//~b"~}', '{ "a": "//~b" }'],
  ["solidity", 'f(~"a~b",~unicode"a~b")', 'f( "a b", unicode"a~b")'],
] as const)("keeps odd spaces in %s only where they are data", (syntax, text, expected) => {
  expect(withPlainSpaces(odd(text), syntax)).toBe(odd(expected));
});
