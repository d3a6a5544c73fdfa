// As much of Markdown as it takes to find sections and code blocks.

export interface CodeBlock {
  /** What follows the opening fence, such as `json`. */
  readonly info: string;
  /** With a line break after each line. */
  readonly code: string;
  /** The last line of text since the block before. */
  readonly caption: string;
}

export interface Section {
  readonly heading: string;
  readonly body: string;
}

interface Line {
  readonly text: string;
  readonly role: "prose" | "opening" | "code" | "closing";
}

const FENCE = /^( {0,3})(`{3,}(?=[^`]*$)|~{3,})(.*)$/;

function linesOf(markdown: string): { lines: Line[]; openFence?: string } {
  let openFence: string | undefined;
  const lines = markdown.split(/\r\n?|\n/).map((text): Line => {
    const [, , fence, info = ""] = FENCE.exec(text) ?? [];
    if (openFence === undefined) {
      openFence = fence;
      return { text, role: fence ? "opening" : "prose" };
    }
    if (!fence?.startsWith(openFence) || info.trim() !== "") return { text, role: "code" };
    openFence = undefined;
    return { text, role: "closing" };
  });
  return { lines, openFence };
}

/** Parts a text at its headings of one level. Those in code blocks are none. */
export function splitAt(level: 1 | 2, markdown: string): { before: string; sections: Section[] } {
  const mark = new RegExp(`^ {0,3}#{${level}}\\s`);
  const before: string[] = [];
  const found: { heading: string; body: string[] }[] = [];
  for (const { text, role } of linesOf(markdown).lines) {
    if (role === "prose" && mark.test(text))
      found.push({ heading: text.replace(mark, "").trim(), body: [] });
    else (found.at(-1)?.body ?? before).push(text);
  }
  const joined = (lines: string[]): string => lines.join("\n").replace(/^\n+/, "").trimEnd();
  return {
    before: joined(before),
    sections: found.map(({ heading, body }) => ({ heading, body: joined(body) })),
  };
}

export function codeBlocksIn(markdown: string): CodeBlock[] {
  const blocks: { info: string; code: string; caption: string }[] = [];
  let caption = "";
  let indent = /^/;
  for (const { text, role } of linesOf(markdown).lines) {
    const block = blocks.at(-1);
    if (role === "prose") caption = text.trim() || caption;
    else if (role === "code" && block) block.code += `${text.replace(indent, "")}\n`;
    else if (role === "opening") {
      const [, spaces = "", , info = ""] = FENCE.exec(text) ?? [];
      blocks.push({ info: info.trim(), code: "", caption });
      indent = new RegExp(`^ {0,${spaces.length}}`);
      caption = "";
    }
  }
  return blocks;
}

/** The line, from 1, of a code block that never ends. */
export function unclosedFenceIn(markdown: string): number | undefined {
  const { lines, openFence } = linesOf(markdown);
  return openFence ? lines.findLastIndex(({ role }) => role === "opening") + 1 : undefined;
}

/** In a fence that no line of the code can close. */
export function fenced(info: string, code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${info}\n${code}${code === "" || code.endsWith("\n") ? "" : "\n"}${fence}`;
}

/** Prose that stays within its section: its large headings get smaller, and its last code block ends. */
export function contained(markdown: string): string {
  const { lines, openFence } = linesOf(markdown.trim());
  const texts = lines.map(({ text, role }) =>
    role === "prose" ? text.replace(/^ {0,3}##?(?=\s)/, "###") : text,
  );
  return [...texts, ...(openFence ? [openFence] : [])].join("\n");
}
