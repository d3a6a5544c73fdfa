// What a comparison reads from the two texts.
import { bareCode } from "../../../text/bare-code.ts";
import type { Label, TextEdit } from "../../../text/diagnostic.ts";

/** Neither blank lines nor comments count, and nor does Solidity's `pragma`. */
export function linesOfCode(text: string): number {
  return bareCode(text)
    .split("\n")
    .filter((line) => !/^\s*(pragma\s[^;]*;\s*)?$/.test(line)).length;
}

/** A twin that has a bug on purpose says so in a comment: `// Flawed: …`. */
export function flawOf(text: string): Label | undefined {
  const found = /\/\/ *Flawed: *(.*)/i.exec(text);
  if (!found) return undefined;
  return {
    message: found[1] ?? "",
    span: { from: found.index, to: found.index + found[0].length },
  };
}

export interface RemovableLine {
  readonly isRemoved: boolean;
  /** Comments the line out, or back in. */
  readonly toggle: TextEdit;
}

/** A line that ends in `// try without this line` can be left out, to repeat the twin's bug. */
export function removableLineOf(text: string): RemovableLine | undefined {
  const found = /^([ \t]*)(\/\/ ?)?[^\s/].*\/\/ try without this line *$/m.exec(text);
  if (!found) return undefined;
  const [, indent = "", mark = ""] = found;
  const from = found.index + indent.length;
  return {
    isRemoved: mark !== "",
    toggle: { span: { from, to: from + mark.length }, text: mark ? "" : "// " },
  };
}
