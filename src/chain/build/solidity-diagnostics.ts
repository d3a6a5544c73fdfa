import { Lines } from "../../text/lines.ts";
import { solidityImports } from "../../text/solidity-imports.ts";
import type { Span } from "../../text/span.ts";
import { missingImport, type OpenZeppelinArchive } from "../packages/package-file.ts";
import type { Pipeline } from "./run-solc.ts";
import { spanOf } from "./solc-location.ts";
import type { SolcError } from "./solc.ts";
import { withImports, type SolidityUnit, type SolidityUnits } from "./solidity-units.ts";
import type { FileDiagnostic } from "./types.ts";

export interface DiagnosticContext {
  readonly units: SolidityUnits;
  readonly archive: OpenZeppelinArchive | undefined;
  /** The user's units that were compiled. The first takes what has no place. */
  readonly own: readonly SolidityUnit[];
}

/** Nothing for a warning about a package, which the user cannot mend. */
export function solidityDiagnostics(
  error: SolcError,
  context: DiagnosticContext,
): FileDiagnostic[] {
  const { severity, errorCode, message, sourceLocation, secondarySourceLocations = [] } = error;
  const unit = context.units.get(sourceLocation?.file ?? "") ?? context.own[0];
  if (!unit || (!unit.isOwn && severity !== "error")) return [];
  const [, missing] = /^Source "(.*)" not found/.exec(message) ?? [];
  const shared = {
    severity: severity === "error" ? "error" : "warning",
    code: errorCode ? `solc-${errorCode}` : "solc",
    ...(missing === undefined
      ? { message: withoutCompilersPlace(message) }
      : missingImport(missing, context.archive)),
  } as const;
  const span = spanOf(sourceLocation, unit.content);
  if (!unit.isOwn) return [{ ...shared, ...atImport(unit, span, shared.message, context) }];
  const related = secondarySourceLocations
    .filter((location) => location.file === unit.name)
    .map((location) => ({
      span: spanOf(location, unit.content),
      message: location.message.trim(),
    }));
  return [{ file: unit.file?.name ?? unit.name, ...shared, span, related }];
}

/** Some messages begin with a line of solc's own source. */
function withoutCompilersPlace(message: string): string {
  return message.replace(/^Compiler error \([^)]*\):\s*/, "");
}

/** An error inside a package stands at the import that brought its file in. */
function atImport(
  faulty: SolidityUnit,
  { from }: Span,
  message: string,
  { units, own }: DiagnosticContext,
): Pick<FileDiagnostic, "file" | "span" | "message"> {
  const inPackage = `${message} (${faulty.name}, line ${new Lines(faulty.content).positionAt(from).line})`;
  for (const { file, imports, content } of own) {
    const index = imports.findIndex((name) => {
      const imported = units.get(name);
      return imported?.isOwn === false && withImports(imported, units).includes(faulty);
    });
    const path = solidityImports(content)[index];
    if (!file || path === undefined) continue;
    const start = content.indexOf(path);
    return { file: file.name, span: { from: start, to: start + path.length }, message: inPackage };
  }
  return { file: own[0]?.file?.name ?? "", span: { from: 0, to: 0 }, message: inPackage };
}

/** `refusal` is what the usual pipeline said of the file. */
export function pipelineWarning(
  unit: SolidityUnit,
  pipeline: Pipeline,
  refusal: SolcError,
): FileDiagnostic {
  const { sourceLocation, message } = refusal;
  const span = spanOf(
    sourceLocation?.file === unit.name ? sourceLocation : undefined,
    unit.content,
  );
  const reason = withoutCompilersPlace(message).replace(/\s*(Hint: t|T)ry compiling[^]*/, "");
  const wording =
    pipeline === "viaIR"
      ? {
          message: `This file is compiled with solc's IR pipeline (\`--via-ir\`), since the usual one says: ${reason}`,
          hint: "The two differ in meaning here and there, as in the order in which operands and state variables are evaluated, and in gas. Other files keep the usual pipeline.",
        }
      : {
          message: `This file is compiled without the optimiser, since with it solc says: ${reason}`,
          hint: "It costs more gas that way. Other files are optimised as usual.",
        };
  const file = unit.file?.name ?? unit.name;
  // solc may blame a whole contract.
  const to = Math.min(span.to, span.from + unit.content.slice(span.from).search(/\s*(\{|\n|$)/));
  return { file, severity: "warning", code: "other-pipeline", span: { ...span, to }, ...wording };
}
