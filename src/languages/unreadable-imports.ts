import type { Diagnostic } from "../text/diagnostic.ts";
import { importedFile } from "../text/imports.ts";
import type { SourceFile } from "../text/source-file.ts";

/**
 * The checkers take a file that cannot be read for one that is not there. This gives their error
 * the true cause, which `unreadable` holds by each such file's `normalPath`.
 */
export function withTrueCause(
  diagnostic: Diagnostic,
  file: SourceFile,
  unreadable: ReadonlyMap<string, string>,
): Diagnostic {
  const { severity, code, span } = diagnostic;
  const written = file.text.slice(span.from, span.to);
  let message: string | undefined;
  if (code === "scilla-import")
    message = [...unreadable].find(([path]) => `/${path}`.endsWith(`/${written}.scillib`))?.[1];
  else if (code === "unknown-import" || code === "solc-6275")
    message = unreadable.get(importedFile(file.name, /["'](.*)["']/.exec(written)?.[1] ?? ""));
  return message ? { severity, code: "unreadable-file", span, message } : diagnostic;
}
