import type { Span } from "../../text/span.ts";
import { grouped } from "../../text/words.ts";
import { MAX_CODE_BYTES } from "../ethereum.ts";
import type { Artifact, FileDiagnostic } from "./types.ts";

export function sizeWarnings({ name, file, runtimeBytes }: Artifact, span: Span): FileDiagnostic[] {
  if (runtimeBytes <= MAX_CODE_BYTES) return [];
  return [
    {
      file,
      severity: "warning",
      code: "contract-too-large",
      message: `\`${name}\` compiles to ${grouped(runtimeBytes)} bytes, and Ethereum accepts at most ${grouped(MAX_CODE_BYTES)}.`,
      span,
      hint: "It still runs here. To deploy it elsewhere, split it into several contracts.",
    },
  ];
}
