import { bareCode } from "../../text/bare-code.ts";
import { isScilla, isSolidity, type SourceFile } from "../../text/source-file.ts";
import type { NamedContract } from "./contract-names.ts";

const found = new WeakMap<SourceFile, readonly NamedContract[]>();

/** The contracts that a step could deploy, read from the texts alone, so also while they have errors. */
export function declaredContracts(files: readonly SourceFile[]): NamedContract[] {
  return files.flatMap((file) => {
    const contracts = found.get(file) ?? declaredIn(file);
    found.set(file, contracts);
    return contracts;
  });
}

function declaredIn(file: SourceFile): NamedContract[] {
  if (isScilla(file)) return [];
  const head = isSolidity(file)
    ? /\b(abstract\s+)?(?:contract|library)\s+([\w$]+)/g
    : /\b()contract\s+(\w+)/g;
  return [...bareCode(file.text).matchAll(head)].flatMap(([, abstract, name]) =>
    name && !abstract ? [{ name, file: file.name }] : [],
  );
}
