import { describe, expect, test } from "vitest";
import { buildFiles, runFiles, solidity } from "../testing/index.ts";

const OZ_TOKEN = "@openzeppelin/contracts/token/ERC20/ERC20.sol";

async function resultOf(files: Record<string, string>, contract: string, call: string, args = []) {
  const { steps } = await runFiles(files, [
    { deploy: contract, as: "c" },
    { call: `c.${call}`, args },
  ]);
  return steps[1]?.returns;
}

describe("packages", () => {
  test.each([OZ_TOKEN, OZ_TOKEN.replace("contracts/", "contracts@5.0.2/")])(
    "%s can be imported",
    async (path) => {
      const text = solidity(
        `import {ERC20} from "${path}";\ncontract Tin is ERC20("Tin", "SN") {}`,
      );
      expect(await resultOf({ "tin.sol": text }, "Tin", "symbol")).toBe("SN");
    },
  );

  test("their contracts are not offered for deployment", () => {
    const text = solidity(`import "${OZ_TOKEN}";\ncontract Tin is ERC20("Tin", "SN") {}`);
    expect(buildFiles({ "tin.sol": text }).workspace?.contracts.map(({ name }) => name)).toEqual([
      "Tin",
    ]);
  });

  test("a file that has moved is an error at its import, which says where it is", () => {
    const text = solidity(`import "@openzeppelin/contracts/security/ReentrancyGuard.sol";`);
    const { diagnostics, workspace } = buildFiles({ "old.sol": text });
    expect(workspace).toBeUndefined();
    expect(diagnostics).toMatchObject([{ file: "old.sol", severity: "error" }]);
    expect(JSON.stringify(diagnostics)).toContain(
      "@openzeppelin/contracts/utils/ReentrancyGuard.sol",
    );
  });

  test.each([
    ["hardhat/console.sol", "console"],
    ["forge-std/console.sol", "console"],
    ["forge-std/console2.sol", "console2"],
  ])("%s logs, also from a call that fails", async (path, name) => {
    const text = solidity(`import "${path}";
contract Diary {
  function write(uint256 n) external view {
    ${name}.log("%s has %d", msg.sender, n);
    ${name}.log("over", n > 5);
    require(n <= 5, "too many");
  }
}`);
    const { steps } = await runFiles({ "diary.sol": text }, [
      { deploy: "Diary" },
      { call: "Diary.write", args: [9] },
    ]);
    expect(steps[1]).toMatchObject({ ok: false, logs: ["alice has 9", "over true"], calls: [] });
  });
});

test("a library is linked, also into another, and can be deployed and called", async () => {
  const text =
    solidity(`library Half { function of_(uint256 x) public pure returns (uint256) { return x / 2; } }
library Quarter {
  struct Box { uint256 x; }
  function of_(Box memory box) public pure returns (uint256) { return Half.of_(Half.of_(box.x)); }
}
contract Cake { function slice() external pure returns (uint256) { return Quarter.of_(Quarter.Box(12)); } }`);
  const { steps } = await runFiles({ "cake.sol": text }, [
    { deploy: "Cake" },
    { call: "Cake.slice" },
    { deploy: "Quarter", as: "q" },
    { call: "q.of_", args: [{ x: 20 }] },
  ]);
  expect(steps.map(({ returns }) => returns)).toEqual([undefined, "3", undefined, "5"]);
  expect(steps[1]?.calls).toMatchObject([{ function: "of_", isDelegated: true, calls: [{}, {}] }]);
});

test("only the file that needs the IR pipeline gets it, with a warning", async () => {
  // The two pipelines evaluate operands in another order.
  const order = solidity(
    "contract Order { function sum() external pure returns (uint8) { uint8 a = 1; return ++a + a; } }",
  );
  const poll = solidity(`contract Poll {
  struct Option { uint256 votes; }
  Option[] options;
  function open(Option[] memory given) external { options = given; }
}`);
  const files = { "order.sol": order, "poll.sol": poll };
  expect(buildFiles(files).diagnostics).toMatchObject([
    { file: "poll.sol", severity: "warning", code: "other-pipeline" },
  ]);
  expect(await resultOf(files, "Order", "sum")).toBe("3");
});

test("what solc cannot generate is an error in the file, in solc's words", () => {
  const text = solidity(
    "contract Rate { function f() external pure returns (uint256) { ufixed x = 1.5; return uint256(x); } }",
  );
  const { diagnostics } = buildFiles({ "rate.sol": text });
  expect(diagnostics).toMatchObject([
    { file: "rate.sol", severity: "error", message: expect.stringMatching(/fixed/i) },
  ]);
});

test.each(["'", '"'])("a non-breaking space between %s stays in its string", async (quote) => {
  const text = solidity(
    `contract Tag { function size() external pure returns (uint256) { return bytes(unicode${quote}1\u00a0m${quote}).length; } }`,
  );
  expect(await resultOf({ "tag.sol": text }, "Tag", "size")).toBe("4");
});

test("a child is named for its own contract, where another has the same bytecode", async () => {
  const text = solidity(`contract Cat {} contract Dog {}
contract Farm { function breed() external returns (address, address) { return (address(new Dog()), address(new Cat())); } }`);
  expect(await resultOf({ "farm.sol": text }, "Farm", "breed")).toEqual(["Dog#1", "Cat#1"]);
});
