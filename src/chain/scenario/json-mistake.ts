import { Lines } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";

const SPACE = /[ \t\r\n]*/y;
const STRING = /"(?:[^"\\\n\t]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;

/** Where and why a text is not JSON. Engines word this differently, and some give no place. */
export function describeJsonMistake(text: string): string {
  const { offset, wanted } = firstMistake(text);
  const { line, column } = new Lines(text).positionAt(offset);
  return `at line ${line}, column ${column}, ${explain(text, offset, wanted)}`;
}

function explain(text: string, offset: number, wanted: string): string {
  const found = text.charAt(offset);
  if (found === "") return `the text ends where ${wanted} should follow`;
  if (/['‘’“”]/.test(found)) return `${quoted(found)} stands where JSON needs a straight \`"\``;
  if (found === "/") return "there is a comment, which JSON does not allow";
  if (/[\]}]/.test(found) && text.slice(0, offset).trimEnd().endsWith(",")) {
    return `JSON allows no comma before ${quoted(found)}`;
  }
  if (found === '"' && wanted.startsWith("a ")) {
    return "a string is not closed, or holds a tab or a wrong escape";
  }
  const [word = found] = /^[\p{L}\p{N}_]+/u.exec(text.slice(offset)) ?? [];
  return `${wanted} should stand in place of ${quoted(word)}`;
}

function firstMistake(text: string): { offset: number; wanted: string } {
  let offset = 0;
  const skip = (token: RegExp | string): boolean => {
    SPACE.lastIndex = offset;
    offset += SPACE.exec(text)?.[0].length ?? 0;
    if (typeof token !== "string") token.lastIndex = offset;
    const found = typeof token === "string" ? token : token.exec(text)?.[0];
    if (found === undefined || !text.startsWith(found, offset)) return false;
    offset += found.length;
    return true;
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!skip(STRING)) return { offset, wanted: "a key in double quotes" };
      if (!skip(":")) return { offset, wanted: "`:`" };
    }
    const opened = skip("[") ? "]" : skip("{") ? "}" : undefined;
    if (opened && !skip(opened)) {
      closers.push(opened);
      continue;
    }
    if (!opened && !skip(STRING) && !skip(SCALAR)) return { offset, wanted: "a value" };
    while (closers.length > 0 && skip(closers.at(-1) ?? "")) closers.pop();
    const hasComma = skip(closers.length > 0 ? "," : "");
    if (closers.length === 0) return { offset, wanted: "the end" };
    if (!hasComma) return { offset, wanted: `\`,\` or \`${closers.at(-1)}\`` };
  }
}
