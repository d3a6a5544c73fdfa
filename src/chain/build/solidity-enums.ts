import { bareCode } from "../../text/bare-code.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { Enumeration } from "../values/abi.ts";

const HEAD_OR_BRACE =
  /\b(?:contract|library|interface)\s+([\w$]+)|\benum\s+([\w$]+)\s*\{([^}]*)\}|[{}]/g;

/** The enums that Solidity files declare. solc's ABI names each, but does not list its cases. */
export function enumsIn(files: readonly SourceFile[]): Map<string, Enumeration> {
  const enums = new Map<string, Enumeration>();
  for (const { text } of files) {
    let [owner, depth] = ["", 0];
    for (const [token, contract, name, cases = ""] of bareCode(text).matchAll(HEAD_OR_BRACE)) {
      if (contract !== undefined) owner = contract;
      else if (name === undefined) depth += token === "{" ? 1 : -1;
      else
        enums.set(depth > 0 ? `${owner}.${name}` : name, {
          name,
          cases: cases.match(/[\w$]+/g) ?? [],
          isPrintedAsNumber: true,
        });
    }
  }
  return enums;
}
