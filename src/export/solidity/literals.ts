// Text and numbers as Solidity. Whatever a user wrote passes through here, and so stays text.
import { formatEther, stringToHex } from "viem";
import { printable } from "../../text/printable.ts";

const LINE_WIDTH = 112;
const INDENT = "    ";

/** solc and forge read these even in a comment. */
const DIRECTIVES = /SPDX-License-Identifier|forge-(?:config|lint)/g;

export function comment(text: string): string {
  return `// ${printable(text).replace(DIRECTIVES, (found) => found.replaceAll("-", " "))}`;
}

const ESCAPES = new Map([
  ['"', '\\"'],
  ["\\", "\\\\"],
  ["\n", "\\n"],
  ["\t", "\\t"],
]);

/** What can be seen stands as it is, and all else as the escapes of its bytes. */
export function stringLiteral(text: string): string {
  const inside = text.replace(
    /["\\]|[^ \p{L}\p{N}\p{P}\p{S}]/gu,
    (character) =>
      ESCAPES.get(character) ?? stringToHex(character).slice(2).replace(/../g, "\\x$&"),
  );
  if (/^[ -~]*$/.test(inside)) return `"${inside}"`;
  return `unicode"${inside}"`;
}

export function hexLiteral(hex: string): string {
  return hex === "0x" ? '""' : `hex"${hex.slice("0x".length)}"`;
}

export function numberLiteral(number: bigint): string {
  return String(number).replace(/(?<=[1-9])0{9,}$/, (zeros) => `e${zeros.length}`);
}

export function weiLiteral(wei: bigint): string {
  return wei > 0n && wei % 10n ** 12n === 0n ? `${formatEther(wei)} ether` : String(wei);
}

/** `head(args);`, with a line for each argument if they do not fit on one. */
export function callStatement(head: string, args: readonly string[]): string[] {
  const line = `${head}(${args.join(", ")});`;
  if (line.length <= LINE_WIDTH) return [line];
  const parts = args.map((each, index) => (index < args.length - 1 ? `${each},` : each));
  return [`${head}(`, ...indented(parts), ");"];
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line);
}

/** With a blank line between those that are not empty. */
export function paragraphs(blocks: readonly (readonly string[])[]): string[] {
  return blocks
    .filter(({ length }) => length > 0)
    .flatMap((lines, index) => (index > 0 ? ["", ...lines] : lines));
}

export function block(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...indented(lines), "}"];
}

export function solidityFile(blocks: readonly (readonly string[])[]): string {
  const head = ["// SPDX-License-Identifier: UNLICENSED", "pragma solidity ^0.8.28;"];
  return `${paragraphs([head, ...blocks]).join("\n")}\n`;
}
