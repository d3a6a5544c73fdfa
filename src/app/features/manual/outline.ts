import type { ManualPage } from "../../model/course/pages.ts";
import { anchorOf } from "../../model/course/sections.ts";

/** A paragraph, an item, a row of a table or a line of a program, without its Markdown. */
export interface Passage {
  readonly text: string;
  readonly isCode: boolean;
  /** For a row of a table, its first cell: what the row is about. */
  readonly subject?: string;
}

/** A heading, and what follows it up to the next one of any level. */
export interface Section {
  readonly page: ManualPage;
  readonly level: number;
  readonly heading: string;
  /** Absent for the page's title. */
  readonly anchor?: string;
  readonly passages: readonly Passage[];
}

export function outlineOf(page: ManualPage): Section[] {
  const sections: (Section & { passages: Passage[] })[] = [];
  const blocks = page.text.replaceAll("\r\n", "\n").match(/^```[^]*?^```|(?:^(?!```).+\n?)+/gm);
  for (const block of blocks ?? []) {
    const [, marks, title] = /^(#+) (.+)/.exec(block) ?? [];
    if (marks === undefined || title === undefined) {
      sections.at(-1)?.passages.push(...passagesOf(block.trim()));
    } else {
      const [level, heading] = [marks.length, plain(title)];
      const anchor = level > 1 ? anchorOf(heading) : undefined;
      sections.push({ page, level, heading, anchor, passages: [] });
    }
  }
  return sections;
}

function passagesOf(block: string): Passage[] {
  const lines = block.split("\n");
  if (block.startsWith("```")) {
    return lines.slice(1, -1).map((line) => ({ text: squeezed(line), isCode: true }));
  }
  if (block.startsWith("|")) return lines.filter((line) => /[^-|: ]/.test(line)).map(rowOf);
  return block.split(/^- /m).map((item) => ({ text: plain(item), isCode: false }));
}

function rowOf(line: string): Passage {
  const cells = line.split(/(?<!\\)\|/).map((cell) => plain(cell.replaceAll("\\|", "|")));
  return { text: cells.filter(Boolean).join(" · "), isCode: false, subject: cells[1] };
}

/** Code comes first in the pattern, since `**` and `[a](b)` mean something else there. */
function plain(markdown: string): string {
  return squeezed(markdown).replace(
    /`([^`]+)`|\[([^\]]+)\]\([^)]+\)|\*\*/g,
    (_, code?: string, label?: string) => code ?? plain(label ?? ""),
  );
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}
