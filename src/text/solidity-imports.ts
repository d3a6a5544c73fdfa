import { bareCode } from "./bare-code.ts";

/** The paths that a Solidity text imports, read without solc. */
export function solidityImports(text: string): string[] {
  if (!text.includes("import")) return [];
  return [...bareCode(text).matchAll(/\bimport\b[^;"]{0,5000}"/g)].map(({ index, 0: head }) => {
    const from = index + head.length;
    const end = text.indexOf(text.charAt(from - 1), from);
    return text.slice(from, Math.max(from, end));
  });
}

export function isRelativeImport(path: string): boolean {
  return /^\.\.?\//.test(path);
}
