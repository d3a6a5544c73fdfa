import type { SyntaxNode } from "@lezer/common";
import type { Lines } from "../../text/lines.ts";
import { isBody, isComment, type Leaf, lineBreaksIn } from "./leaves.ts";

/** The inside of a pair of brackets, of a `:` body, or of the file. */
interface Frame {
  /** The level of the line that opens it. Its items stand one deeper. */
  readonly base: number;
  /** The level of the line on which its latest item began. Further lines stand one deeper. */
  item: number;
  readonly colonBody?: SyntaxNode;
}

const OPENERS = new Set(["(", "[", "{", "--[", "<-["]);
const CLOSERS = new Set([")", "]", "}"]);

/** For each leaf, how many levels to indent it if it starts a line. */
export function indentationOf(leaves: readonly Leaf[], lines: Lines): Map<Leaf, number> {
  const levels = new Map<Leaf, number>();
  const lineLevelAt = new Map<number, number>();
  const outer: Frame[] = [];
  let frame: Frame = { base: -1, item: 0 };
  let lineLevel = 0;
  let previous: Leaf | undefined;
  let comments: Leaf[] = [];

  const levelOfOwner = (node: SyntaxNode): number => lineLevelAt.get(ownerOf(node).from) ?? 0;

  function leaveColonBody(next: Leaf | undefined): void {
    const { colonBody, base } = frame;
    if (!colonBody || (next && next.from < colonBody.to)) return;
    const kept = comments.splice(0, countEndingBody(comments, colonBody, next, lines));
    for (const comment of kept) levels.set(comment, base + 1);
    frame = outer.pop() ?? frame;
  }

  for (const leaf of leaves) {
    if (isComment(leaf)) {
      comments.push(leaf);
      continue;
    }
    leaveColonBody(leaf);
    const closes = CLOSERS.has(leaf.text);
    const isItem = startsItem(previous, leaf);
    let level = (isItem ? frame.base : frame.item) + 1;
    if (closes) level = frame.base;
    else if (linesUpWithOwner(leaf)) level = levelOfOwner(leaf.parent);

    levels.set(leaf, level);
    for (const comment of comments) {
      levels.set(comment, closes && !endsOnLineOf(comment, leaf, lines) ? level + 1 : level);
    }
    if ([...comments, leaf].some(({ gap }) => lineBreaksIn(gap).length > 0)) lineLevel = level;
    lineLevelAt.set(leaf.from, lineLevel);
    if (isItem) frame.item = lineLevel;

    const colonBody = leaf.text === ":" && isBody(leaf.parent) ? leaf.parent : undefined;
    if (closes) {
      frame = outer.pop() ?? frame;
    } else if (colonBody || OPENERS.has(leaf.text)) {
      outer.push(frame);
      const base = isBody(leaf.parent) ? levelOfOwner(leaf.parent) : lineLevel;
      frame = { base, item: base, colonBody };
    }
    previous = leaf;
    comments = [];
  }
  leaveColonBody(undefined);
  return levels;
}

function startsItem(previous: Leaf | undefined, leaf: Leaf): boolean {
  if (!previous || leaf.from === leaf.member?.from) return true;
  if (leaf.text === ";") return isBody(leaf.parent);
  return OPENERS.has(previous.text) || previous.text === "," || previous.text === ";";
}

function linesUpWithOwner({ text, parent }: Leaf): boolean {
  if (text === "{") return isBody(parent) || parent.name === "EnumCases";
  return text === "catch" || (text === "else" && parent.name === "IfBlocks");
}

/** What a body belongs to: a declaration, a `try`, a `for`, or the first `if` of a chain. */
function ownerOf(node: SyntaxNode): SyntaxNode {
  let owner = isBody(node) || node.name === "EnumCases" ? (node.parent ?? node) : node;
  while (owner.parent?.name === "IfBlocks" && owner.to === owner.parent.to) owner = owner.parent;
  return owner;
}

/** Only the author's indentation tells the last comments of a `:` body from those after it. */
function countEndingBody(
  comments: readonly Leaf[],
  body: SyntaxNode,
  next: Leaf | undefined,
  lines: Lines,
): number {
  const depthAt = (offset: number): number =>
    lines.text.slice(lines.startOf(lines.positionAt(offset).line)).search(/\S|$/);
  const outside = Math.max(depthAt(ownerOf(body).from), next ? depthAt(next.from) : 0);
  const first = comments.findIndex(
    ({ name, from, gap }) =>
      lineBreaksIn(gap).length > 0 && (name === "DocComment" || depthAt(from) <= outside),
  );
  const count = first < 0 ? comments.length : first;
  const own = comments.slice(0, count);
  return own.filter((comment) => !next || !endsOnLineOf(comment, next, lines)).length;
}

function endsOnLineOf(comment: Leaf, leaf: Leaf, lines: Lines): boolean {
  return lines.positionAt(comment.to).line === lines.positionAt(leaf.from).line;
}
