// A text with a name and a link on each line, as it is pasted together from mails and forms.
import { LINK_START, openLink } from "../open-link.ts";
import { ready, unreadable, type HandIn } from "./hand-in.ts";

/** What is left of a link on the next line, where a mail program has broken it. */
const PIECE = /^[\w-]+[^\w\s]*$/;
/** No name is a single word of this length. */
const LONG_PIECE = 30;
const HEADER = /^\W*(name|student)\W+(link|url|answer)\W*$|^#\s/i;
const MAX_NAME_LENGTH = 200;

/** `source` names the rows that have no name of their own. A line without a link gets a row too. */
export async function readLinkList(source: string, text: string): Promise<HandIn[]> {
  if (!LINK_START.test(text)) return [ready(source, unreadable("It holds no link."))];
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^(>\s)+/, "").trim());
  const rows: { name: string; line: number; link?: string }[] = [];
  for (let index = 0; index < lines.length; index++) {
    const [written = "", line] = [lines[index], index + 1];
    const start = written.search(LINK_START);
    if (start < 0) {
      if (written !== "" && !HEADER.test(written)) rows.push({ name: tidied(written), line });
      continue;
    }
    const [, head = "", rest = ""] = /^([^\s,;]*)(.*)$/s.exec(written.slice(start)) ?? [];
    const words = rest.trim() === "" ? [] : rest.trim().split(/\s+/);
    const pieces = [...words];
    for (let next = line; PIECE.test(lines[next] ?? ""); next++) pieces.push(lines[next] ?? "");
    const count = await piecesOfLink(head, pieces);
    index += Math.max(0, count - words.length);

    let name =
      tidied(written.slice(0, start)) ||
      tidied(
        words
          .slice(count)
          .join(" ")
          .replace(/^[,;:|\s]+/, ""),
      );
    const last = rows.at(-1);
    if (name === "" && last && last.link === undefined) name = rows.pop()?.name ?? "";
    rows.push({ name, line, link: head + pieces.slice(0, count).join("") });
  }
  return rows.map(({ name, line, link }) =>
    ready(
      name || (rows.length === 1 ? source : `${source}, line ${line}`),
      link === undefined
        ? unreadable(`Line ${line} of ${source} holds no link.`)
        : { kind: "link", link },
    ),
  );
}

/** How many of the words after a link belong to it. Its checksum tells, unless it is damaged. */
async function piecesOfLink(head: string, pieces: readonly string[]): Promise<number> {
  if (pieces.length === 0) return 0;
  const long = pieces.findLastIndex(({ length }) => length >= LONG_PIECE) + 1;
  for (const count of new Set([0, long, Math.min(long + 1, pieces.length), pieces.length]))
    if ((await openLink(head + pieces.slice(0, count).join(""))).ok) return count;
  return long;
}

/** Without what parts it from the link, and without a spreadsheet's quotes. */
function tidied(written: string): string {
  const name = written
    .slice(0, MAX_NAME_LENGTH)
    .replace(/["“<([]$/, "")
    .replace(/(\s[-–—]|[\s,;:|])+$/, "")
    .replaceAll("\t", " ");
  return /^"([^]*)"$/.exec(name)?.[1]?.replaceAll('""', '"') ?? name;
}
