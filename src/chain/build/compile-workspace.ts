import { hasErrors } from "../../text/diagnostic.ts";
import type { OpenZeppelinArchive } from "../packages/package-file.ts";
import { withEnums } from "../values/enums.ts";
import { compileProgram, type CompiledProgram } from "./compile-program.ts";
import { compileSolidity, type CompiledSolidity } from "./compile-solidity.ts";
import type { Solc, SolcInput, SolcOutput } from "./solc.ts";
import { enumsIn } from "./solidity-enums.ts";
import type { Build, Emission } from "./types.ts";

/** Runs solc on what `emitWorkspace` gave. The diagnostics include the emission's. */
export function compileWorkspace(
  emission: Emission,
  solc: Solc,
  archive?: OpenZeppelinArchive,
): Build {
  return joinParts(
    emission,
    emission.programs.map((program) => compileProgram(program, solc)),
    compileSolidity(emission.solidityFiles, solc, archive),
  );
}

/** solc's output for a standard-JSON input, if it can be had. */
export type OutputSource = (input: SolcInput) => Promise<SolcOutput | undefined>;

/** The same, from outputs that may have been kept. Nothing if one of them cannot be had. */
export async function compileWorkspaceFrom(
  emission: Emission,
  source: OutputSource,
  archive?: OpenZeppelinArchive,
): Promise<Build | undefined> {
  const programs: CompiledProgram[] = [];
  for (const program of emission.programs) {
    const compiled = await withOutputs(source, (solc) => compileProgram(program, solc));
    if (!compiled) return undefined;
    programs.push(compiled);
  }
  const solidity = await withOutputs(source, (solc) =>
    compileSolidity(emission.solidityFiles, solc, archive),
  );
  return solidity && joinParts(emission, programs, solidity);
}

class OutputWanted extends Error {
  constructor(readonly input: SolcInput) {
    super();
  }
}

/**
 * `compile` cannot wait, and each input depends on the outputs before it. So it is run again with
 * one more output each time, until it asks for no other.
 */
async function withOutputs<Compiled>(
  source: OutputSource,
  compile: (solc: Solc) => Compiled,
): Promise<Compiled | undefined> {
  for (const outputs: SolcOutput[] = []; ;) {
    const unused = [...outputs];
    try {
      return compile((input) => {
        const output = unused.shift();
        if (!output) throw new OutputWanted(input);
        return output;
      });
    } catch (thrown) {
      if (!(thrown instanceof OutputWanted)) throw thrown;
      const output = await source(thrown.input);
      if (!output) return undefined;
      outputs.push(output);
    }
  }
}

function joinParts(
  emission: Emission,
  programs: readonly CompiledProgram[],
  solidity: CompiledSolidity,
): Build {
  const compiled = [...programs, solidity];
  const diagnostics = [emission, ...compiled].flatMap((part) => part.diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };
  const enums = enumsIn(solidity.files);
  const contracts = [
    ...programs.flatMap((part) => part.contracts),
    ...solidity.contracts.map((each) => ({ ...each, abi: withEnums(each.abi, enums) })),
  ];
  return {
    diagnostics,
    workspace: {
      programs: emission.programs,
      contracts: contracts.filter(({ builtWith }) => builtWith === undefined),
      imported: contracts.filter(({ builtWith }) => builtWith !== undefined),
      scripts: programs.flatMap(({ script }) => script ?? []),
      interfaces: [
        ...emission.programs.flatMap(({ interfaces }) => interfaces),
        ...solidity.interfaces.map((each) => ({ ...each, abi: withEnums(each.abi, enums) })),
      ],
      solidityFiles: solidity.files,
    },
  };
}
