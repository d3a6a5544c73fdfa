import type { Span } from "../../text/span.ts";
import { grouped } from "../../text/words.ts";
import { MAX_CODE_BYTES, MAX_CREATION_CODE_BYTES } from "../ethereum.ts";
import type { Artifact, FileDiagnostic } from "./types.ts";

/** The code that deploys the contract, without the arguments that follow it. */
export function creationBytes({ bytecode }: Artifact): number {
  return (bytecode.plain.length - "0x".length) / 2;
}

export function isTooLarge(artifact: Artifact): boolean {
  return (
    artifact.runtimeBytes > MAX_CODE_BYTES || creationBytes(artifact) > MAX_CREATION_CODE_BYTES
  );
}

export function sizeWarnings(artifact: Artifact, span: Span): FileDiagnostic[] {
  if (!isTooLarge(artifact)) return [];
  const { name, file, runtimeBytes } = artifact;
  const wording =
    runtimeBytes > MAX_CODE_BYTES
      ? {
          message: `\`${name}\` compiles to ${grouped(runtimeBytes)} bytes, and Ethereum accepts at most ${grouped(MAX_CODE_BYTES)}.`,
          hint: "It still runs here. To deploy it elsewhere, split it into several contracts.",
        }
      : {
          message: `The creation code of \`${name}\` has ${grouped(creationBytes(artifact))} bytes, and Ethereum accepts at most ${grouped(MAX_CREATION_CODE_BYTES)}.`,
          hint: "It still runs here. Creation code includes that of each contract that the constructor deploys, so deploy those first and pass their addresses.",
        };
  return [{ file, severity: "warning", code: "contract-too-large", span, ...wording }];
}
