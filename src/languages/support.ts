// Which language answers for a file, in the page's worker and in the language server.
import { sizeDiagnostics } from "../chain/build/file-size.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { ImportableFile, LanguageSupport } from "../text/language-service.ts";
import { languageOfFile, type SourceFile } from "../text/source-file.ts";

/** Its mistakes are left to solc. */
const SOLIDITY: LanguageSupport = { diagnose: () => [], serviceFor: () => ({}) };

/** The first flow needs only the checker and the interpreter, so all else is fetched when it is wanted. */
export function fetched<Part>(name: string, loading: Promise<Part>): Promise<Part> {
  return loading.catch((cause: unknown) => {
    throw new Error(`${name} could not be fetched. Check your connection, then reload.`, { cause });
  });
}

export async function supportFor(fileName: string): Promise<LanguageSupport> {
  const language = languageOfFile(fileName);
  if (language === "solidity") return SOLIDITY;
  if (language === "scilla")
    return (await fetched("Scilla", import("../scilla/scilla.ts"))).support;
  const { diagnose, serviceFor } = await fetched(
    "The checker",
    import("../psamathe/ide/service.ts"),
  );
  return { diagnose: ({ name, text }, imports) => diagnose(text, name, imports), serviceFor };
}

/** Runs at each keystroke, so it writes no Solidity. */
export async function diagnoseFile(
  file: SourceFile,
  imports: readonly ImportableFile[],
): Promise<readonly Diagnostic[]> {
  const oversize = sizeDiagnostics(file);
  return oversize.length > 0 ? oversize : (await supportFor(file.name)).diagnose(file, imports);
}
