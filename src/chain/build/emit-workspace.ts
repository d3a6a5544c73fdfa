import { emitSolidity } from "../../psamathe/index.ts";
import { isScilla, isSolidity, textOfFile } from "../../text/source-file.ts";
import { checkUnit, ownContracts, unitsOf } from "./check-workspace.ts";
import type { Unit } from "./check-workspace.ts";
import { headsOf, interfacesOf } from "./contract-abi.ts";
import { withoutRepeats } from "./diagnostics.ts";
import { sizeDiagnostics } from "./file-size.ts";
import { Recent } from "./recent.ts";
import type { Emission, EmittedProgram, FileDiagnostic, SourceFile } from "./types.ts";

interface EmittedFile {
  readonly diagnostics: readonly FileDiagnostic[];
  readonly program?: EmittedProgram;
}

const REMEMBERED_FILES = 16;
const emitted = new Recent<EmittedFile>(REMEMBERED_FILES);

/** Checks each Psamathe file and writes its Solidity. Needs neither solc nor the EVM. */
export function emitWorkspace(all: readonly SourceFile[]): Emission {
  // Scilla does not run on this chain. A file of no known kind is taken for Psamathe.
  const files = all.filter((file) => !isScilla(file));
  const accepted = files.filter((file) => sizeDiagnostics(file).length === 0);
  const results = unitsOf(accepted.filter((file) => !isSolidity(file))).map((unit) =>
    emitted.get(JSON.stringify(unit), () => emitUnit(unit)),
  );
  return {
    diagnostics: [
      ...files.flatMap(sizeDiagnostics),
      ...withoutRepeats(results.flatMap((r) => r.diagnostics)),
    ],
    programs: results.flatMap(({ program }) => program ?? []),
    solidityFiles: accepted.filter(isSolidity),
  };
}

function emitUnit(unit: Unit): EmittedFile {
  const { diagnostics, program } = checkUnit(unit);
  const { name } = unit.file;
  return {
    diagnostics,
    program: program && {
      name,
      text: textOfFile(program.files, name),
      imports: program.files.slice(1),
      interfaces: interfacesOf(program),
      heads: new Map(
        ownContracts(program).map((each) => [each.name, headsOf(each, program.files)]),
      ),
      plain: emitSolidity(program, { traced: false }),
      traced: emitSolidity(program, { traced: true }),
    },
  };
}
