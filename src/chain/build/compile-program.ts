import type { EmittedContract, SolidityOutput } from "../../psamathe/solidity/output.ts";
import { hasErrors } from "../../text/diagnostic.ts";
import { Lines, narrowestAround } from "../../text/lines.ts";
import { functionsOf, mapParameters } from "../values/abi.ts";
import type { Abi } from "../values/abi.ts";
import { withEnums } from "../values/enums.ts";
import { runSolc, type Compilation, type Pipeline } from "./run-solc.ts";
import { sizeWarnings } from "./size-warning.ts";
import { spanOf } from "./solc-location.ts";
import type { Solc, SolcError } from "./solc.ts";
import type { Artifact, EmittedProgram, FileDiagnostic, ScriptArtifact } from "./types.ts";

const UNIT = "generated.sol";
/** The ABI needs a public name such as `leave` as it is, and the checker has already warned. */
const FUTURE_KEYWORD_WARNING = "6335";

export interface CompiledProgram {
  readonly diagnostics: readonly FileDiagnostic[];
  readonly contracts: readonly Artifact[];
  readonly script?: ScriptArtifact;
}

/** Runs solc on both builds of a Psamathe file. */
export function compileProgram(program: EmittedProgram, solc: Solc): CompiledProgram {
  const compile = ({ text }: SolidityOutput, pipeline: Pipeline): Compilation =>
    runSolc(solc, { [UNIT]: { content: text } }, pipeline);

  const plain = compile(program.plain, program.plain.viaIR ? "viaIR" : "optimised");
  const diagnostics = plain.errors
    .filter(({ errorCode }) => errorCode !== FUTURE_KEYWORD_WARNING)
    .map((error) => compilerBug(error, program.name, program.plain));
  if (hasErrors(diagnostics)) return { diagnostics, contracts: [] };

  // Nobody reads or pays for the traced build, so it only has to compile, and soon.
  const traced = compile(program.traced, "unoptimised");
  const tracedErrors = traced.errors
    .filter(({ severity }) => severity === "error")
    .map((error) => compilerBug(error, program.name, program.traced));
  if (tracedErrors.length > 0) return { diagnostics: tracedErrors, contracts: [] };

  const artifactOf = (contract: EmittedContract): Artifact => {
    const compiled = plain.contracts[UNIT]?.[contract.solidityName];
    const tracedCode = traced.contracts[UNIT]?.[contract.solidityName]?.evm?.bytecode.object;
    if (!compiled?.evm || tracedCode === undefined) throw new Error(`No code for ${contract.name}`);
    return {
      name: contract.name,
      file: contract.span.file,
      ...(contract.span.file !== program.name && { builtWith: program.name }),
      abi: sourceAbi(compiled.abi, contract, program.plain),
      bytecode: { plain: `0x${compiled.evm.bytecode.object}`, traced: `0x${tracedCode}` },
      heads: program.heads.get(contract.name),
      hiddenAbi: functionsOf(compiled.abi).filter(({ name = "" }) =>
        contract.hiddenFunctions.includes(name),
      ),
      runtimeBytes: compiled.evm.deployedBytecode.object.length / 2,
      pipeline: plain.pipeline,
    };
  };
  const contracts = program.plain.contracts.map((contract) => {
    const artifact = artifactOf(contract);
    if (artifact.builtWith !== undefined) return artifact;
    const head = program.text.slice(contract.span.from, contract.span.to).split(/\s*\{/, 1).join();
    const span = { from: contract.span.from, to: contract.span.from + head.length };
    diagnostics.push(...sizeWarnings(artifact, span));
    return artifact;
  });
  const { script } = program.plain;
  return {
    diagnostics,
    contracts,
    script: script && { ...artifactOf(script), entry: script.entry },
  };
}

function sourceAbi(abi: Abi, { hiddenFunctions }: EmittedContract, output: SolidityOutput): Abi {
  const sourceNames = new Map(Object.entries(output.sourceNames));
  const shown = abi.filter(
    ({ type, name = type }) =>
      (type !== "function" && type !== "receive") || !hiddenFunctions.includes(name),
  );
  return mapParameters(withEnums(shown, new Map(Object.entries(output.enums))), (parameter) => ({
    ...parameter,
    name: sourceNames.get(parameter.name ?? "") ?? parameter.name,
  }));
}

/** Points at the narrowest piece of the program that the offending Solidity came from. */
function compilerBug(error: SolcError, file: string, output: SolidityOutput): FileDiagnostic {
  const lines = new Lines(output.text);
  const { line } = lines.positionAt(spanOf(error.sourceLocation, output.text).from);
  const narrowest = narrowestAround(output.lineMap, line);
  const verb = error.severity === "error" ? "rejects" : "warns about";
  const place = error.sourceLocation ? ` The Solidity is \`${lines.textOf(line).trim()}\`.` : "";
  return {
    file: narrowest?.span.file ?? file,
    severity: error.severity === "error" ? "error" : "warning",
    code: "compiler-bug",
    message: `solc ${verb} the Solidity generated for this: ${error.message}`,
    span: narrowest?.span ?? { from: 0, to: 0 },
    hint: `This is a bug in the Psamathe compiler, not in your program.${place}`,
  };
}
