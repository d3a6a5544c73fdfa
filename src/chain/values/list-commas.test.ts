import { expect, test } from "vitest";
import { parseField, parseValue } from "./parse-value.ts";
import { printValue } from "./print-value.ts";

const LIST = { type: "uint256[]" };
const outcomes = (text: string, type = LIST) =>
  [parseField, parseValue].map((parse) => {
    const parsed = parse(text, type, []);
    return parsed.ok
      ? printValue(parsed.value, type, []).replace(/[[\]" ]/g, "")
      : /^.*?`(.*?)` is ambiguous/.exec(parsed.message)?.[1] && "ambiguous";
  });

test.each(["1,000, 2,500", "1,500, 2,500", "[1,000]", "1,000,2,500", "5, 1,234,567"])(
  "%s is refused in a form and in a file",
  (text) => expect(outcomes(text)).toEqual(["ambiguous", "ambiguous"]),
);

test.each([
  ["1,500", "1,500"],
  ["1,5, 2,5", "1,5,2,5"],
  ["1,5 gwei", "1,5000000000"],
])("%s is refused in a form, and a file that ran keeps running", (text, read) => {
  expect(outcomes(text)).toEqual(["ambiguous", read]);
});

test.each([
  ["1,2,3", "1,2,3"],
  ["1,2,100", "1,2,100"],
  ["[100,200]", "100,200"],
  ["100, 200", "100,200"],
  ["1_000, 2_500", "1000,2500"],
  ["1,0,0", "1,0,0"],
])("%s is plain", (text, read) => expect(outcomes(text)).toEqual([read, read]));

test("each inner list is judged by itself, and only numbers are", () => {
  expect(outcomes("[[1,2], [3,4]]", { type: "uint256[][]" })).toEqual(["1,2,3,4", "1,2,3,4"]);
  expect(outcomes("[[1,000, 2]]", { type: "uint256[][]" })).toEqual(["ambiguous", "ambiguous"]);
  expect(outcomes("1,000, 2", { type: "string[]" })).toEqual(["1,000,2", "1,000,2"]);
});
