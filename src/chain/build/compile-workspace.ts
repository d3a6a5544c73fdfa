import { hasErrors } from "../../text/diagnostic.ts";
import { compileProgram } from "./compile-program.ts";
import { compileSolidity } from "./compile-solidity.ts";
import type { Solc } from "./solc.ts";
import type { Build, Emission } from "./types.ts";

/** Runs solc on what `emitWorkspace` gave. The diagnostics include the emission's. */
export function compileWorkspace(emission: Emission, solc: Solc): Build {
  const programs = emission.programs.map((program) => compileProgram(program, solc));
  const compiled = [...programs, compileSolidity(emission.solidityFiles, solc)];
  const diagnostics = [emission, ...compiled].flatMap((part) => part.diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };
  return {
    diagnostics,
    workspace: {
      programs: emission.programs,
      contracts: compiled.flatMap((part) => part.contracts),
      scripts: programs.flatMap(({ script }) => script ?? []),
    },
  };
}
