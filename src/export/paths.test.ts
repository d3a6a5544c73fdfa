import { expect, test } from "vitest";
import { belowCommonFolder, Paths } from "./paths.ts";

const below = (...names: string[]) =>
  [...belowCommonFolder(names).values()].map((parts) => parts.join("/"));

test("files keep their places beside each other", () => {
  expect(below("/home/a/app/x.sol", "/home/a/lib/y.sol")).toEqual(["app/x.sol", "lib/y.sol"]);
  expect(below("../../x.sol")).toEqual(["x.sol"]);
  expect(below("x.sol", "../lib/y.sol")).toEqual(["_/x.sol", "lib/y.sol"]);
});

test("no two files get one path, and no name is more than a name", () => {
  const paths = new Paths();
  expect(
    [["Token.sol"], ["token.sol"], ["src", "Token.sol"], ["..", 'é "*:\n.sol'], ["nul.sol"]].map(
      (parts) => paths.forSolidity(parts),
    ),
  ).toEqual([
    "src/Token.sol",
    "src/token-2.sol",
    "src/src/Token-3.sol",
    "src/__/e_____.sol",
    "src/nul_.sol",
  ]);
  expect(paths.forSource(["mon café.flow"])).toBe("psamathe/mon café.flow");
});
