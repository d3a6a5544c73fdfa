import { expect, test } from "vitest";
import { emitWorkspace } from "../../../chain/build/emit-workspace.ts";
import { linkAt, type Side } from "./source-link.ts";

const FLOW = "msg.value --> savings[msg.sender]";
const text = `contract Jar {
  savings : map address => ether

  transaction deposit():
    ${FLOW} // all of it
    emit Saved()

  event Saved()
}`;
const program = emitWorkspace([{ name: "jar.flow", text }]).programs[0]!;
const texts = { source: text, solidity: program.plain.text };

function linked(side: Side, anchor: string) {
  const link = linkAt(program, side, texts[side].indexOf(anchor));
  const cut = (of: Side) => link[of].map(({ from, to }) => texts[of].slice(from, to)).join("\n");
  return { source: cut("source"), solidity: cut("solidity") };
}

test.each([`   ${FLOW}`, "-->", "all of it"])(
  "the cursor at %j means the line's flow",
  (anchor) => {
    const { source, solidity } = linked("source", anchor);
    expect(source).toBe(FLOW);
    expect(solidity).toContain("msg.value;");
    expect(solidity).not.toMatch(/function|emit/);
  },
);

test("a line of Solidity leads back to the same link", () => {
  expect(linked("solidity", "msg.value;")).toEqual(linked("source", FLOW));
});

test("a routine's head means the whole function", () => {
  expect(linked("source", "deposit").solidity).toMatch(/function deposit.*emit Saved/s);
});

test("nothing is linked between declarations, or in the preamble", () => {
  expect(linked("source", "\n  transaction")).toEqual({ source: "", solidity: "" });
  expect(linked("solidity", "pragma")).toEqual({ source: "", solidity: "" });
});

test("spans with equal offsets in two files are two links", () => {
  const span = { from: 0, to: 4 };
  const other = { name: "lib.flow", text: "pass" };
  const lineMap = [
    { first: 1, last: 1, span: { ...span, file: program.name } },
    { first: 2, last: 2, span: { ...span, file: other.name } },
  ];
  const joined = { ...program, plain: { ...program.plain, text: "a;\nb;\n", lineMap } };
  expect(linkAt(joined, "source", 1).solidity).toEqual([{ from: 0, to: 2 }]);
  expect(linkAt(joined, "source", 1, other).solidity).toEqual([{ from: 3, to: 5 }]);
  expect(linkAt(joined, "solidity", 3).file).toBe(other.name);
});
