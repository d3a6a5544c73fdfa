import { bareCode } from "./bare-code.ts";
import type { Span } from "./span.ts";

/** The paths that a Solidity text imports, read without solc. */
export function solidityImports(text: string): string[] {
  return solidityImportSpans(text).map(({ from, to }) => text.slice(from, to));
}

/** Where each of those paths stands, without its quotes. */
export function solidityImportSpans(text: string): Span[] {
  if (!text.includes("import")) return [];
  return [...bareCode(text).matchAll(/\bimport\b[^;"]{0,5000}"/g)].map(({ index, 0: head }) => {
    const from = index + head.length;
    const end = text.indexOf(text.charAt(from - 1), from);
    return { from, to: Math.max(from, end) };
  });
}

export function isRelativeImport(path: string): boolean {
  return /^\.\.?\//.test(path);
}
