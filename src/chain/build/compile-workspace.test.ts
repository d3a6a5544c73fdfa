import { expect, test } from "vitest";
import { nodeSolc } from "../../api/load-solc.ts";
import { solidity } from "../testing/index.ts";
import { compileWorkspace, compileWorkspaceFrom } from "./compile-workspace.ts";
import { emitWorkspace } from "./emit-workspace.ts";
import { inputHash } from "./input-hash.ts";
import type { SolcOutput } from "./solc.ts";

const emission = (size: number) =>
  emitWorkspace([
    { name: "a.flow", text: `contract A { view size() returns nat := ${size} }` },
    { name: "b.sol", text: solidity("contract B {}") },
  ]);

test("kept outputs give the same build, and only for the same text and solc", async () => {
  const kept = new Map<string, SolcOutput>();
  const build = compileWorkspace(emission(1), (input) => {
    kept.set(inputHash("1", input), nodeSolc(input));
    return nodeSolc(input);
  });
  const from = (version: string, size: number) =>
    compileWorkspaceFrom(emission(size), async (input) => kept.get(inputHash(version, input)));
  expect(build.workspace?.contracts).toHaveLength(2);
  expect(await from("1", 1)).toEqual(build);
  expect([await from("1", 2), await from("2", 1)]).toEqual([undefined, undefined]);
});
