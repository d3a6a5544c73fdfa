import { checkProgram, emitSolidity } from "../../psamathe/index.ts";
import { isScilla, isSolidity } from "../../text/source-file.ts";
import { withPlainSpaces } from "../../text/spaces.ts";
import { Recent } from "./recent.ts";
import { sizeDiagnostics } from "./file-size.ts";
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
  const results = accepted
    .filter((file) => !isSolidity(file))
    .map((file) => emitted.get(`${file.name}\0${file.text}`, () => emitFile(file)));
  return {
    diagnostics: [...files.flatMap(sizeDiagnostics), ...results.flatMap((r) => r.diagnostics)],
    programs: results.flatMap(({ program }) => program ?? []),
    solidityFiles: accepted.filter(isSolidity),
  };
}

function emitFile({ name, text: written }: SourceFile): EmittedFile {
  const text = withPlainSpaces(written, "psamathe");
  const { diagnostics, program } = checkProgram(text, name);
  return {
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: name })),
    program: program && {
      name,
      text,
      plain: emitSolidity(program, { traced: false }),
      traced: emitSolidity(program, { traced: true }),
    },
  };
}
