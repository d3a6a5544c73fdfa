import { withPlainSpaces } from "../../text/spaces.ts";
import type { Span } from "../../text/span.ts";
import { runSolc } from "./run-solc.ts";
import { sizeWarnings } from "./size-warning.ts";
import type { Solc, SolcContract, SolcError } from "./solc.ts";
import { spanOf } from "./solc-location.ts";
import type { Artifact, FileDiagnostic, SourceFile } from "./types.ts";

export interface CompiledSolidity {
  readonly diagnostics: readonly FileDiagnostic[];
  readonly contracts: readonly Artifact[];
}

/** Compiles the user's own Solidity files together, so that they can import each other. */
export function compileSolidity(files: readonly SourceFile[], solc: Solc): CompiledSolidity {
  const [firstFile] = files;
  if (!firstFile) return { diagnostics: [], contracts: [] };
  const units = new Map(
    files.map(({ name, text }) => [
      unitName(name),
      { name, text: withPlainSpaces(text, "solidity") },
    ]),
  );
  const sources = [...units].map(([unit, { text }]) => [unit, { content: text }] as const);
  const output = runSolc(solc, Object.fromEntries(sources), "optimised");

  const diagnostics = output.errors.map((error) =>
    toDiagnostic(error, units.get(error.sourceLocation?.file ?? "") ?? firstFile),
  );
  const contracts: Artifact[] = [];
  for (const [unit, file] of units) {
    for (const [name, compiled] of Object.entries(output.contracts[unit] ?? {})) {
      // Interfaces and abstract contracts have no code.
      if (compiled.evm.bytecode.object === "") continue;
      const artifact = toArtifact(name, file, compiled);
      contracts.push(artifact);
      diagnostics.push(...sizeWarnings(artifact, declarationOf(name, file.text)));
    }
  }
  return { diagnostics, contracts };
}

/** The name under which solc will look for the file when a neighbour imports it. */
function unitName(name: string): string {
  return name.replaceAll("\\", "/").replace(/^(\.\/)+/, "");
}

function toArtifact(name: string, file: SourceFile, { abi, evm }: SolcContract): Artifact {
  const code = `0x${evm.bytecode.object}` as const;
  const runtimeBytes = evm.deployedBytecode.object.length / 2;
  return { name, file: file.name, abi, bytecode: { plain: code, traced: code }, runtimeBytes };
}

function declarationOf(name: string, text: string): Span {
  const heads = [...text.matchAll(/\b(?:contract|library)\s+([\w$]+)/g)];
  const head = heads.find((match) => match[1] === name);
  return head ? { from: head.index, to: head.index + head[0].length } : { from: 0, to: 0 };
}

function toDiagnostic(error: SolcError, file: SourceFile): FileDiagnostic {
  const [, missing] = /^Source "(.*)" not found/.exec(error.message) ?? [];
  return {
    file: file.name,
    severity: error.severity === "error" ? "error" : "warning",
    code: error.errorCode ? `solc-${error.errorCode}` : "solc",
    message: missing ? `Cannot import \`${missing}\`: it is not among the files.` : error.message,
    span: spanOf(error.sourceLocation, file.text),
    related: (error.secondarySourceLocations ?? [])
      .filter((location) => location.file === unitName(file.name))
      .map((location) => ({ span: spanOf(location, file.text), message: location.message.trim() })),
  };
}
