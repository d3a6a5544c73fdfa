import { expect, test } from "vitest";
import { generate } from "../../fuzz/generate/program.ts";
import { Random } from "../../chain/search/random.ts";
import { success } from "../../text/result.ts";
import { parse } from "../syntax/parse.ts";
import { parser } from "../syntax/parser.ts";
import { fixtureFiles, programsIn } from "../testing/fixtures.ts";
import { format } from "./format.ts";
import { leavesOf } from "./leaves.ts";

const SEEDS = Array.from({ length: 30 }, (_, seed) => seed);
const SPACES = [" ", "  ", "\t", " \u00a0   "];
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

function formatted(text: string) {
  const result = format(text);
  if (!result.ok) throw new Error(`${result.message}\n${text}`);
  return result.value;
}

/** Rewrites the white space that there is, and adds some beside commas and round brackets. */
function scrambled(text: string, random: Random, withComments: boolean) {
  let count = 0;
  const space = () => random.pick(SPACES);
  const sometimes = (comment: string) => (withComments && random.chance(0.1) ? comment : "");
  const gapBefore = (gap: string, token: string) => {
    if (!gap.includes("\n")) {
      if (gap === "" && !",()".includes(token)) return "";
      return space() + sometimes(`/* ${count++} */${space()}`);
    }
    const after = sometimes(`${space()}// ${count++}`);
    const above = sometimes(`${space()}/// ${count++}\n`) + sometimes(`${space()}// ${count++}\n`);
    const before = sometimes(`/* ${count++}\n */`) + sometimes(`/* ${count++} */`);
    return after + gap.replace(/ +/g, "") + above + space() + before;
  };
  return leavesOf(parser.parse(text), text)
    .map((leaf) => gapBefore(leaf.gap, leaf.text) + leaf.text)
    .join("");
}

const withoutPlaces = (text: string) =>
  JSON.stringify(parse(text), (key, value: unknown) => {
    if (key === "from" || key === "to") return typeof value === "number" ? undefined : value;
    return typeof value === "bigint" ? String(value) : value;
  });

test.each(SEEDS)("program %i keeps its tree and comments, and settles at once", (seed) => {
  const random = new Random(seed);
  const { text } = generate(random);
  expect(formatted(scrambled(text, random, false))).toBe(formatted(text));

  const messy = scrambled(text, random, true);
  const tidy = formatted(messy);
  expect(format(tidy)).toEqual(success(tidy));
  expect(withoutPlaces(tidy)).toBe(withoutPlaces(messy));
  expect(tidy.match(COMMENT)).toEqual(messy.match(COMMENT));
});

test("a program with a syntax error loses nothing but white space, or is refused by line", () => {
  for (const { text } of fixtureFiles("syntax", "errors").flatMap(programsIn)) {
    const messy = `type  Before is nat\n${text}`;
    const result = format(messy);
    const messages = (each: string) => parse(each).diagnostics.map(({ message }) => message);
    if (result.ok) {
      expect(result.value.replace(/\s/g, "")).toBe(messy.replace(/\s/g, ""));
      expect(messages(result.value)).toEqual(messages(messy));
    } else {
      expect(result.message).toMatch(/^Line \d+ has a syntax error/);
    }
  }
});
