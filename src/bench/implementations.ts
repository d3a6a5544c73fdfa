import type { Hex } from "viem";
import erc20 from "../../examples/erc20/erc20.flow?raw";
import erc721 from "../../examples/erc721/erc721.flow?raw";
import { runSolc } from "../chain/build/run-solc.ts";
import type { Pipeline } from "../chain/build/run-solc.ts";
import { nodeSolc } from "../api/load-solc.ts";
import { checkProgram, emitSolidity } from "../psamathe/index.ts";
import { withPackages } from "./packages.ts";
import openZeppelin from "./peers/openzeppelin.sol?raw";
import solady from "./peers/solady.sol?raw";

export interface Compiled {
  readonly bytecode: Hex;
  readonly runtimeBytes: number;
}

export interface Implementation {
  readonly erc20: Compiled;
  readonly erc721: Compiled;
}

export function solidityOf(source: string): string {
  const { program, diagnostics } = checkProgram(source);
  if (!program) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return emitSolidity(program).text;
}

export function psamathe(pipeline: Pipeline): Implementation {
  return {
    erc20: compile(solidityOf(erc20), pipeline)("ERC20"),
    erc721: compile(solidityOf(erc721), pipeline)("ERC721"),
  };
}

export function peer(name: "OpenZeppelin" | "Solady", pipeline: Pipeline): Implementation {
  const contract = compile(name === "Solady" ? solady : openZeppelin, pipeline);
  return { erc20: contract("Fungible"), erc721: contract("Collection") };
}

/** With the settings of the playground. Imports come from the project's own packages. */
export function compile(solidity: string, pipeline: Pipeline): (contract: string) => Compiled {
  const files = withPackages([{ name: "main.sol", text: solidity }]);
  const sources = Object.fromEntries(files.map(({ name, text }) => [name, { content: text }]));
  const { errors, contracts } = runSolc(nodeSolc, sources, pipeline);
  return (name) => {
    const evm = contracts["main.sol"]?.[name]?.evm;
    if (!evm) throw new Error(errors.map(({ message }) => message).join("\n"));
    return {
      bytecode: `0x${evm.bytecode.object}`,
      runtimeBytes: evm.deployedBytecode.object.length / 2,
    };
  };
}
