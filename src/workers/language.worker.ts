import { expose } from "comlink";
import { emitWorkspace } from "../chain/build/emit-workspace.ts";
import { isSolidity, sizeDiagnostics } from "../chain/build/source-file.ts";
import type { SourceFile } from "../chain/index.ts";
import { checkProgram } from "../psamathe/index.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { withPlainSpaces } from "../text/spaces.ts";

const api = {
  /** Runs at each keystroke, so it writes no Solidity. A `.sol` file is left to solc. */
  check(file: SourceFile): readonly Diagnostic[] {
    const oversize = sizeDiagnostics(file);
    if (oversize.length > 0 || isSolidity(file)) return oversize;
    return checkProgram(withPlainSpaces(file.text, "psamathe")).diagnostics;
  },

  emit: emitWorkspace,
};

export type LanguageApi = typeof api;

expose(api);
